// Binary search, with a chain of `else if`. The number minus one is written ~1.
class search {
    int find(int sorted[], int count, int wanted) {
        int low = 0;
        int high = count - 1;
        while (low <= high) {
            int middle = (low + high) / 2;
            if (sorted[middle] < wanted)
                low = middle + 1;
            else if (sorted[middle] > wanted)
                high = middle - 1;
            else
                return middle;
        }
        return ~1;
    }

    void main() {
        int primes[2];
        primes[0] = 2;
        primes[1] = 3;
        print(find(primes, 2, 3), '\n');
    }
}
