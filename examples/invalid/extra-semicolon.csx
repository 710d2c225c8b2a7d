{
    if (a);
        b = c;
}
