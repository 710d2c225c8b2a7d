class counter {
    void main() { }
    int count;
}
