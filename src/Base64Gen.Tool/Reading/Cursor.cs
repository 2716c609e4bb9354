namespace Base64Gen.Tool.Reading;

/// <summary>Counts lines and columns as an editor shows them.</summary>
internal sealed class Cursor
{
    private bool _followsReturn;

    public long Line { get; private set; } = 1;

    public long Column { get; private set; } = 1;

    public Place Here => new(Line, Column);

    public void Advance(int columns)
    {
        Column += columns;
        _followsReturn = false;
    }

    public void EndLine(int character)
    {
        if (character != '\n' || !_followsReturn)
            Line++;
        _followsReturn = character == '\r';
        Column = 1;
    }
}
