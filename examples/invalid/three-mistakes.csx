{
    a = b + + c;
    x = y;
    if (a c = d;
    x = y;
    e = f - g)
}
