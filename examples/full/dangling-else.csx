// An `else` goes to the nearest `if`, whatever the indentation says.
class danglingElse {
    void main() {
        bool member = false;
        int age = 30;
        // This prints nothing, since the `else` belongs to the test of the age.
        if (member)
            if (age < 18)
                print("junior\n");
        else
            print("guest\n");
        // Braces end the inner `if`, so this prints "guest".
        if (member) {
            if (age < 18)
                print("junior\n");
        } else
            print("guest\n");
    }
}
