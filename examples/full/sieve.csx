// The sieve of Eratosthenes: each prime crosses out its multiples.
class sieve {
    const limit = 50;
    bool crossedOut[50];

    void main() {
        int n = 2;
        while (n < limit) {
            if (!crossedOut[n]) {
                int multiple = n * n;
                print(n, ' ');
                while (multiple < limit) {
                    crossedOut[multiple] = true;
                    multiple = multiple + n;
                }
            }
            n++;
        }
    }
}
