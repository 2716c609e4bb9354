namespace Base64Gen.Tool.Reading;

/// <summary>Splits a JWT at its dots and decodes each segment.</summary>
internal sealed partial class TokenSegments : ISymbolSink
{
    public const int Signed = 3, Encrypted = 5;

    /// <summary>A token is held whole. Servers refuse ones a hundredth of this size.</summary>
    private const int MostSymbols = 4 * 1024 * 1024;

    private const string Shape = "A signed JWT has 3 segments joined by dots, and an encrypted one 5";

    private readonly List<MemoryStream> _segments = [];
    private SymbolDecoder _decoder;
    private int _symbols;

    public TokenSegments() => _decoder = StartSegment();

    public static Dialect Dialect => new(Segment.Instance, isToken: true);

    public int Count => _segments.Count;

    /// <summary>JOSE forbids padding, but some issuers write it, and their tokens can still be looked into.</summary>
    public bool IsPadded { get; private set; }

    public byte[] this[int index] => _segments[index].ToArray();

    public void Append(ReadOnlySpan<byte> symbols, Place place)
    {
        if ((_symbols += symbols.Length) > MostSymbols)
            throw new BadInputException($"The text has more than {MostSymbols:N0} characters, which is too long for a JWT.");
        IsPadded |= symbols.Contains((byte)'=');
        while (symbols.IndexOf((byte)'.') is >= 0 and int dot)
        {
            _decoder.Append(symbols[..dot], place);
            _decoder.Finish();
            if (Count == Encrypted)
                throw new BadInputException(place.Plus(dot), $"{Shape}; this text has more.");
            _decoder = StartSegment();
            symbols = symbols[(dot + 1)..];
            place = place.Plus(dot + 1);
        }

        _decoder.Append(symbols, place);
    }

    public void Check() => _decoder.Check();

    public void Finish()
    {
        if (Count is not (Signed or Encrypted))
            throw new BadInputException(_symbols == 0 ? "The input is empty." : $"{Shape}; this text has {Count}.");
        _decoder.Finish();
    }

    private SymbolDecoder StartSegment()
    {
        _segments.Add(new MemoryStream());
        int number = Count;
        return new SymbolDecoder(Segment.Instance, _segments[^1], error => $"Segment {number} of the token is not Base64Url. {Wording.Of(error)}");
    }

    [Alphabet(Preset.Base64Url, Padding = PaddingRule.Omitted)]
    private static partial class Segment;
}
