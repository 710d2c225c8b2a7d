// Operators group to the left, and an `if` governs one statement.
{
    balance = income - rent - food;
    if (balance - goal)
        if (payday)
            savings = savings + balance;
    last_balance = balance;
}
