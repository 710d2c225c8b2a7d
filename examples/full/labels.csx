// The first prime after 90. `break` and `continue` always name their loop.
class labels {
    void main() {
        int n = 90;
        candidates: while (true) {
            int divisor = 2;
            n++;
            while (divisor * divisor <= n) {
                if (n / divisor * divisor == n)
                    continue candidates;
                divisor++;
            }
            break candidates;
        }
        print(n, '\n');
    }
}
