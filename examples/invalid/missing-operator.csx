{
    total = price tax;
}
