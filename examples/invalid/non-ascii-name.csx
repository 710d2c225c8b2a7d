{
    größe = b;
}
