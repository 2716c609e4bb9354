using System.Buffers;
using System.Text.Json;
using Base64Gen.Tool.Decoding;

namespace Base64Gen.Tool.Reading;

/// <summary>Splits a JWT at its dots and decodes each segment.</summary>
internal sealed partial class TokenSegments : ISymbolSink
{
    public const int Signed = 3;
    public const int Encrypted = 5;

    /// <summary>A token is held whole. Servers refuse ones a hundredth of this size.</summary>
    private const int MostSymbols = 4 * 1024 * 1024;

    private const int PayloadNumber = 2;
    private const string Shape = "A signed JWT has 3 segments joined by dots, and an encrypted one 5";

    private readonly List<MemoryStream> _segments = [];
    private readonly ArrayBufferWriter<byte> _payloadText = new();
    private SymbolDecoder _decoder;
    private int _symbols;

    public TokenSegments() => _decoder = StartSegment();

    public static Dialect Dialect { get; } = new(Segment.Instance, isToken: true);

    public int Count => _segments.Count;

    /// <summary>The first segment, once it is whole and if it is a JSON object.</summary>
    public JsonElement? Header { get; private set; }

    /// <summary>Whether the header has <c>"b64": false</c> (RFC 7797), so that the payload stands as it is.</summary>
    public bool IsPayloadPlain { get; private set; }

    /// <summary>JOSE forbids padding, but some issuers write it, and their tokens can still be looked into.</summary>
    public bool IsPadded { get; private set; }

    public bool HasSignature => Count >= Signed && _segments[Signed - 1].Length > 0;

    public bool TakesPlainText => IsPayloadPlain && Count == PayloadNumber;

    /// <summary>Decodes the payload as far as its symbols go, even after a fault. It is empty if they do not decode.</summary>
    public byte[] Payload()
    {
        byte[] text = _payloadText.WrittenSpan.ToArray();
        if (IsPayloadPlain)
            return text;

        int end = text.AsSpan().IndexOfAnyExcept(Dialect.Symbols);
        ReadOnlySpan<byte> symbols = end < 0 ? text : text.AsSpan(0, end);
        return Segment.IsValid(symbols) ? Segment.DecodeFromUtf8(symbols) : [];
    }

    public void Append(ReadOnlySpan<byte> symbols, Place place)
    {
        _symbols += symbols.Length;
        if (_symbols > MostSymbols)
            throw new BadInputException($"The text has more than {MostSymbols:N0} characters, which is too long for a JWT.");
        while (symbols.IndexOf((byte)'.') is >= 0 and int dot)
        {
            AppendToSegment(symbols[..dot], place);
            EndSegment(place.Plus(dot));
            symbols = symbols[(dot + 1)..];
            place = place.Plus(dot + 1);
        }

        AppendToSegment(symbols, place);
    }

    public void Check() => _decoder.Check();

    public void Finish()
    {
        if (_symbols == 0)
            throw new BadInputException("The input is empty.");
        if (Count == PayloadNumber)
            throw new BadInputException($"{Shape}; this text has {Count}. Its signature is missing.");
        if (Count is not (Signed or Encrypted))
            throw new BadInputException($"{Shape}; this text has {Count}.");
        _decoder.Finish();
    }

    private void AppendToSegment(ReadOnlySpan<byte> symbols, Place place)
    {
        if (Count == PayloadNumber)
            _payloadText.Write(symbols);
        if (TakesPlainText)
            return;
        IsPadded |= symbols.Contains((byte)'=');
        _decoder.Append(symbols, place);
    }

    private void EndSegment(Place dot)
    {
        _decoder.Finish();
        if (Count == Encrypted)
            throw new BadInputException(dot, $"{Shape}; this text has more.");
        if (Count == 1 && StrictJson.Parse(_segments[0].ToArray()) is { ValueKind: JsonValueKind.Object } header)
        {
            Header = header;
            IsPayloadPlain = header.TryGetProperty("b64", out JsonElement b64) && b64.ValueKind == JsonValueKind.False;
        }

        _decoder = StartSegment();
    }

    private SymbolDecoder StartSegment()
    {
        _segments.Add(new MemoryStream());
        var decoder = new PresetDecoder(Segment.Instance);
        return new SymbolDecoder(decoder, _segments[^1]) { Context = $"Segment {Count} of the token is not Base64Url. " };
    }

    [Alphabet(Preset.Base64Url, Padding = PaddingRule.Omitted)]
    private static partial class Segment;
}
