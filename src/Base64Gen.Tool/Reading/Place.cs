namespace Base64Gen.Tool.Reading;

/// <summary>A place in the text as the user gave it, counted from 1 in lines and characters.</summary>
internal readonly record struct Place(long Line, long Column)
{
    public Place Plus(long characters) => new(Line, Column + characters);

    public override string ToString() => $"line {Line}, column {Column}";
}
