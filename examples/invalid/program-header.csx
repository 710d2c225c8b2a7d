void main() {
    a = b;
}
