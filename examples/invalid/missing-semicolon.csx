{
    total = price + tax
    change = paid - total;
}
