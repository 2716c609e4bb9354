using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.FirstCalls;

/// <summary>Encodes one input with plain loops. The constructor finds the length, so that the caller can make room.</summary>
internal ref struct PlainEncoder<TChar>
    where TChar : unmanaged
{
    public readonly long Length;

    private readonly PlainAlphabet _alphabet;
    private readonly ReadOnlySpan<byte> _source;
    private readonly ReadOnlySpan<uint> _number;

    /// <summary>The symbols that the last group lacks.</summary>
    private readonly int _missing;
    private int _written;
    private int _column;

    public PlainEncoder(PlainAlphabet alphabet, ReadOnlySpan<byte> source, Span<uint> scratch)
    {
        _alphabet = alphabet;
        _source = source;
        if (alphabet.IsNumber)
        {
            Length = PlainNumber<TChar>.FromBytes(source, alphabet.Radix, ref scratch);
            _number = scratch;
        }
        else if (source.Length > 0)
        {
            int symbols = ((source.Length * 8) + alphabet.Bits - 1) / alphabet.Bits;
            _missing = -symbols & (alphabet.GroupSymbols - 1);
            Length = symbols;
            if ((alphabet.Traits & AlphabetTraits.WritesPadding) != 0)
                Length += _missing;
            if ((alphabet.Traits & AlphabetTraits.CountDigit) != 0)
                Length++;
            if (alphabet.LineLength > 0)
                Length += (Length - 1) / alphabet.LineLength * (alphabet.Punctuation.Length - 1);
        }
    }

    /// <summary>Fills a destination of <see cref="Length"/>.</summary>
    public void WriteTo(scoped Span<TChar> text)
    {
        if (_alphabet.IsNumber)
        {
            PlainNumber<TChar>.WriteDigits(_number, _alphabet, text);
            return;
        }

        bool lowFirst = (_alphabet.Traits & AlphabetTraits.LowFirst) != 0;
        int bits = _alphabet.Bits;
        for (int bit = 0; bit < _source.Length * 8; bit += bits)
        {
            // A symbol's bits span at most two bytes. After the last byte, zeros are used.
            int first = _source[bit >> 3];
            int second = (bit >> 3) + 1 < _source.Length ? _source[(bit >> 3) + 1] : 0;
            int value = lowFirst ? (first | (second << 8)) >> (bit & 7) : ((first << 8) | second) >> (16 - bits - (bit & 7));
            Put(_alphabet.Symbols[value & ((1 << bits) - 1)], text);
        }

        bool countsPadding = (_alphabet.Traits & AlphabetTraits.CountDigit) != 0;
        while (_written < text.Length)
            Put(countsPadding ? (byte)('0' + _missing) : _alphabet.Punctuation[0], text);
    }

    private void Put(byte character, scoped Span<TChar> text)
    {
        if (_column == _alphabet.LineLength && _column > 0)
        {
            for (int i = 1; i < _alphabet.Punctuation.Length; i++)
                Unchecked.WriteChar(text, (uint)_written++, _alphabet.Punctuation[i]);
            _column = 0;
        }

        Unchecked.WriteChar(text, (uint)_written++, character);
        _column++;
    }
}
