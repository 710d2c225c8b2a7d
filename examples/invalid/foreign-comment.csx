{
    /* add the two
       numbers */
    a = b + c; # the sum
}
