// Keywords ignore letter case, but a name may begin like one.
{
    IF (iffy) integer = printer - _bool2;
    else = while + Eof; // none of these is reserved
}
