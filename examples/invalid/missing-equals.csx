{
    total price + tax;
}
