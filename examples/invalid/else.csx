{
    if (a) b = c;
    else b = d;
}
