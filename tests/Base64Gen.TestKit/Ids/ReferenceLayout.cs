using System.Numerics;
using System.Reflection;
using System.Text;

namespace Base64Gen.TestKit;

/// <summary>What reading a text gives: a fault, or the text as it is written.</summary>
public sealed record Reading(DecodeErrorKind Kind, long Position, string Written = null);

/// <summary>An id or a code as the documentation defines it: slow, obvious, and sharing no code with the library.</summary>
public sealed partial class ReferenceLayout
{
    private readonly ReferenceSpec _alphabet;
    private readonly BytesRules _bytes;
    private readonly int _checks;
    private readonly int _groupLength;
    private readonly string _separator = "";
    private readonly int _fewest;
    private readonly int _most;
    private readonly bool _isBits;
    private readonly CheckScheme _scheme;
    private readonly bool _hasNoLeadingZero;
    private readonly bool _hasLowFirstDigits;
    private readonly ReferenceScrambler _scrambler;

    public ReferenceLayout(Type type)
    {
        _alphabet = ReferenceSpec.Of(type);
        if (type.GetCustomAttribute<RandomCodeAttribute>() is { } code)
        {
            (Prefix, _checks, _groupLength) = (code.Prefix, code.CheckSymbols, code.GroupLength);
            _separator = code.GroupLength > 0 ? code.GroupSeparator : "";
            _fewest = _most = code.Length;
            (_scheme, _hasNoLeadingZero) = (code.Check, code.NoLeadingZero);
            return;
        }

        if (type.GetCustomAttribute<EncodedBytesAttribute>() is { } bytes)
        {
            _bytes = new(type, bytes, _alphabet);
            (Prefix, _checks, _scheme, _groupLength) = (bytes.Prefix, bytes.CheckSymbols, bytes.Check, bytes.GroupLength);
            _separator = bytes.GroupLength > 0 ? bytes.GroupSeparator : "";
            (ValueBits, _fewest, _most) = (8 * bytes.Length, _bytes.FewestSymbols, _bytes.MostSymbols);
            return;
        }

        EncodedIdAttribute id = type.GetCustomAttribute<EncodedIdAttribute>();
        Type value = type.GetProperty("Value").PropertyType;
        (Prefix, _checks) = (id.Prefix, id.CheckSymbols);
        ValueBits = 8 * System.Runtime.InteropServices.Marshal.SizeOf(value);
        _isBits = IsGuid && _alphabet.Packing == Packing.Bits;
        _scheme = id.Check;
        _hasLowFirstDigits = type.GetCustomAttribute<AlphabetAttribute>().LowFirst;
        _scrambler = id.Scramble.Length > 0 ? new(IdZoo.Secret.ToArray(), type.Name, ValueBits) : null;

        int width = Digits((BigInteger.One << ValueBits) - 1, 1).Length;
        _fewest = IsGuid || _scrambler is not null ? width : id.MinLength;
        _most = Math.Max(_fewest, width);
    }

    public string Prefix { get; }

    public string Symbols => _alphabet.Symbols;

    /// <summary>0 for a code.</summary>
    public int ValueBits { get; }

    /// <summary>Whether every text of an id has one length, and its digits stand in the order of their weight and of ASCII.</summary>
    public bool Sorts =>
        ValueBits > 0 && _bytes is null && _fewest == _most && !IsReversed && _scrambler is null && Symbols.SequenceEqual(Symbols.Order());

    private bool IsGuid => ValueBits == 128;

    private bool IsReversed => IsGuid ? _alphabet.LowFirst : _hasLowFirstDigits;

    /// <summary>Under <c>Bits</c>, the zero bits that fill the last symbol.</summary>
    private int SpareBits => _isBits ? (_most * BitOperations.Log2((uint)Symbols.Length)) - ValueBits : 0;

    /// <summary>The text of an id's unsigned value.</summary>
    public string Write(BigInteger value) =>
        _bytes is not null ? Frame(_bytes.Encode(BytesOf(value))) : WriteNumber(_scrambler?.Encrypt(value) ?? value);

    private string WriteNumber(BigInteger value)
    {
        if (_isBits)
            value = IsReversed ? ReverseBytes(value) : value << SpareBits;
        string digits = Digits(value, _fewest);
        return Frame(IsReversed ? string.Concat(digits.Reverse()) : digits);
    }

    /// <summary>A text with the right check symbols, whose body is any symbols and has a length that a body may have.</summary>
    public string WriteAnyBody(Random random) =>
        Frame(new string(random.GetItems(Symbols.AsSpan(), random.Next(_fewest, _most + 1))) + _bytes?.Ending);

    public string Frame(string body)
    {
        string symbols = body + Check(body);
        IEnumerable<char[]> groups = symbols.Chunk(_groupLength == 0 ? symbols.Length : _groupLength);
        return Prefix + string.Join(_separator, groups.Select(group => new string(group)));
    }

    public Reading Read(string text)
    {
        int matched = Prefix.Zip(text).TakeWhile(pair => IsSame(pair.First, pair.Second)).Count();
        if (matched < Prefix.Length)
            return new(DecodeErrorKind.InvalidPrefix, matched);

        string skipped = _alphabet.Ignore + _separator;
        int[] places = [.. Enumerable.Range(matched, text.Length - matched).Where(place => IndexIn(skipped, text[place]) < 0)];
        if (_bytes is not null)
            return ReadBytes(text, places);
        if (_hasNoLeadingZero && places.Length > 0 && ValueOf(text[places[0]]) == 0)
            return new(DecodeErrorKind.InvalidSymbol, places[0]);
        if (places.FirstOrDefault(place => ValueOf(text[place]) < 0, -1) is >= 0 and int bad)
            return new(DecodeErrorKind.InvalidSymbol, bad);

        string symbols = string.Concat(places.Select(place => Symbols[ValueOf(text[place])]));
        int length = symbols.Length - _checks;
        if (length < _fewest || (length > _fewest && (_fewest == _most || symbols[IsReversed ? length - 1 : 0] == Symbols[0])))
            return new(DecodeErrorKind.InvalidLength, text.Length);

        string body = symbols[..length];
        if (length <= _most && symbols[length..] != Check(body))
            return new(DecodeErrorKind.BadChecksum, places[length]);
        return ValueBits == 0 ? new(DecodeErrorKind.None, 0, Frame(body)) : ReadValue(body, places);
    }

    /// <summary>What a code's <c>Normalize</c> gives.</summary>
    public Reading ReadPasted(string text)
    {
        string tidy = "";
        List<int> places = [];
        for (int place = 0; place < text.Length; place++)
        {
            // Each half of a surrogate pair is judged as the whole, but the second half of a dash adds nothing.
            bool isSecondHalf = place > 0 && char.IsSurrogatePair(text, place - 1);
            _ = Rune.DecodeFromUtf16(text.AsSpan(isSecondHalf ? place - 1 : place), out Rune whole, out _);
            char character = ReferencePaste.AsciiTwin(whole) ?? text[place];
            bool isBlank = ReferencePaste.IsBlank(whole);
            if (isSecondHalf && character == '-')
                continue;
            if (isBlank && ValueOf(character) < 0 && !Prefix.Skip(tidy.Length).Take(1).Contains(character))
                continue;

            tidy += string.Concat(Prefix.Skip(tidy.Length).TakeWhile(due => due != character && _separator.Contains(due))) + character;
            places.AddRange(Enumerable.Repeat(place, tidy.Length - places.Count));
        }

        Reading reading = Read(tidy);
        return reading.Written is null ? reading with { Position = places.Append(text.Length).ElementAt((int)reading.Position) } : reading;
    }

    private static BigInteger ReverseBytes(BigInteger value) =>
        Enumerable.Range(0, 16).Aggregate(BigInteger.Zero, (sum, index) => (sum << 8) | ((value >> (8 * index)) & 0xFF));

    private Reading ReadValue(string body, int[] places)
    {
        IEnumerable<char> digits = IsReversed ? body.Reverse() : body;
        BigInteger number = digits.Aggregate(BigInteger.Zero, (sum, digit) => (sum * Symbols.Length) + Symbols.IndexOf(digit));
        if (!_isBits)
            return number >> ValueBits == 0 ? new(DecodeErrorKind.None, 0, WriteNumber(number)) : new(DecodeErrorKind.Overflow, places[0]);

        string written = Write(IsReversed ? ReverseBytes(number) : number >> SpareBits);
        if (written != Frame(body) && !_alphabet.AllowTrailingBits)
            return new(DecodeErrorKind.TrailingBits, places[body.Length - 1]);
        return new(DecodeErrorKind.None, 0, written);
    }

    private string Check(string body)
    {
        if (_scheme == CheckScheme.Iso7064)
            return Digits(ReferenceIso7064.Of(body.Select(symbol => Symbols.IndexOf(symbol)), Symbols.Length, _checks), _checks);

        uint crc = uint.MaxValue;
        foreach (char character in body)
        {
            crc ^= character;
            for (int bit = 0; bit < 8; bit++)
                crc = (crc >> 1) ^ (crc % 2 * 0xEDB88320);
        }

        return Digits(~crc % BigInteger.Pow(Symbols.Length, _checks), _checks);
    }

    private string Digits(BigInteger value, int fewest)
    {
        string digits = "";
        for (; value > 0; value /= Symbols.Length)
            digits = Symbols[(int)(value % Symbols.Length)] + digits;
        return digits.PadLeft(fewest, Symbols[0]);
    }

    private int ValueOf(char character)
    {
        int alias = IndexIn(_alphabet.AliasFrom, character);
        return IndexIn(Symbols, alias < 0 ? character : _alphabet.AliasTo[alias]);
    }

    private int IndexIn(string characters, char character) => characters.ToList().FindIndex(each => IsSame(each, character));

    private bool IsSame(char declared, char read) =>
        declared == read || (_alphabet.IgnoreCase && char.IsAsciiLetter(declared) && read == (declared ^ 0x20));
}
