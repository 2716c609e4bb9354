namespace Base64Gen.Tool.Reading;

/// <summary>
/// Follows hex that is written <c>DE:AD</c> or <c>DE-AD</c>. A separator must follow exactly two digits: <c>0:1a:2</c>
/// has lost its zeros, and a GUID's groups may be in another byte order.
/// </summary>
internal sealed class HexPairs
{
    private (Place Place, long Symbols)? _last;

    /// <summary>Whether this character is a separator.</summary>
    /// <param name="character">A character that is not a symbol.</param>
    /// <param name="place">Where it stands.</param>
    /// <param name="symbols">The symbols before it in the text.</param>
    /// <param name="symbolsBeforeLine">Those of them that are on earlier lines.</param>
    public bool Takes(int character, Place place, long symbols, long symbolsBeforeLine)
    {
        if (character is not (':' or '-'))
            return false;

        long group = symbols - Math.Max(symbolsBeforeLine, _last?.Symbols ?? 0);
        if (group != 2 || symbols % 2 != 0)
            throw new BadInputException(place, $"{Wording.Foreign(character)} In hex it may only follow a pair of digits.");
        _last = (place, symbols);
        return true;
    }

    public void Finish(long symbols)
    {
        if (_last is { } last && last.Symbols == symbols)
            throw new BadInputException(last.Place, "No digits follow this separator, so the text may be truncated.");
    }
}
