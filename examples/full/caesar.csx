## Caesar's cipher moves each letter three places on.
   A sum of characters is an int, so it takes a cast to get a char back. ##
class caesar {
    char shifted(char letter) {
        if (letter + 3 > 'z')
            return (char) (letter + 3 - 26);
        return (char) (letter + 3);
    }

    void main() {
        char word[5];
        int i = 0;
        word = "zebra";
        while (i < 5) {
            word[i] = shifted(word[i]);
            i++;
        }
        print('"', word, "\"\n");
    }
}
