namespace Base64Gen.Tool.Reading;

/// <summary>Follows the one pair of quotes that may stand around a text.</summary>
internal sealed class Quotes
{
    private (Place Place, int Closer)? _opened;

    public bool IsClosed { get; private set; }

    /// <summary>Whether this character opens or closes the pair.</summary>
    public bool Takes(int character, Place place, bool mayOpen)
    {
        if (IsClosed)
            return false;
        if (_opened is { } opened)
        {
            IsClosed = character == opened.Closer;
            return IsClosed;
        }

        if (mayOpen && Characters.ClosingQuoteOf(character) is > 0 and int closer)
            _opened = (place, closer);
        return _opened is not null;
    }

    public void Finish()
    {
        if (_opened is { } opened && !IsClosed)
            throw new BadInputException(opened.Place, "This quote is never closed, so the text may be truncated.");
    }
}
