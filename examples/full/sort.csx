// Insertion sort. An array is passed by reference, and its length goes with it.
class sort {
    void insertionSort(int items[], int count) {
        int next = 1;
        while (next < count) {
            int item = items[next];
            int place = next;
            shift: while (place > 0) {
                if (items[place - 1] <= item)
                    break shift;
                items[place] = items[place - 1];
                place--;
            }
            items[place] = item;
            next++;
        }
    }

    void main() {
        int numbers[3];
        read(numbers[0], numbers[1], numbers[2]);
        insertionSort(numbers, 3);
        print(numbers[0], ' ', numbers[1], ' ', numbers[2], '\n');
    }
}
