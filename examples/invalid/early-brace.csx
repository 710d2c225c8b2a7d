{
    a = b; }
    c = d;
}
