{
    a = b – c;
}
