class digit {
    bool isDigit(int n) {
        return 0 <= n <= 9;
    }
}
