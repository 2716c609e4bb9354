using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.FirstCalls;

/// <summary>Decodes one text with plain loops. The constructor checks it and finds the length, so that the caller can make room.</summary>
internal readonly ref struct PlainDecoder<TChar>
    where TChar : unmanaged
{
    /// <summary>The bytes in the text, or -1 if it is not plainly valid. The full rules may still accept it.</summary>
    public readonly int Length;

    private readonly PlainAlphabet _alphabet;
    private readonly ReadOnlySpan<TChar> _text;
    private readonly ReadOnlySpan<uint> _number;

    public PlainDecoder(PlainAlphabet alphabet, ReadOnlySpan<TChar> text, Span<uint> scratch)
    {
        _alphabet = alphabet;
        _text = text;
        Length = alphabet.IsNumber ? PlainNumber<TChar>.FromDigits(text, alphabet, ref scratch) : MeasureBits();
        _number = scratch;
    }

    /// <summary>Fills a destination of <see cref="Length"/>.</summary>
    public void WriteTo(scoped Span<byte> bytes)
    {
        if (_alphabet.IsNumber)
        {
            PlainNumber<TChar>.WriteBytes(_number, bytes);
            return;
        }

        bool lowFirst = (_alphabet.Traits & AlphabetTraits.LowFirst) != 0;
        int pending = 0;
        int pendingBits = 0;
        int written = 0;
        for (uint read = 0; written < bytes.Length && read < _text.Length; read++)
        {
            int value = _alphabet.Values[(byte)Unchecked.ReadChar(_text, read)];
            if (value == Marker.Skipped)
                continue;

            pending = lowFirst ? pending | (value << pendingBits) : (pending << _alphabet.Bits) | value;
            pendingBits += _alphabet.Bits;
            if (pendingBits < 8)
                continue;

            pendingBits -= 8;
            bytes[written++] = (byte)(lowFirst ? pending : pending >> pendingBits);
            if (lowFirst)
                pending >>= 8;
        }
    }

    private int MeasureBits()
    {
        bool countsPadding = (_alphabet.Traits & AlphabetTraits.CountDigit) != 0 && _text.Length > 0;
        int end = countsPadding ? _text.Length - 1 : _text.Length;
        int symbols = 0;
        int padding = 0;
        int lastValue = 0;
        for (uint read = 0; read < end; read++)
        {
            uint character = Unchecked.ReadChar(_text, read);
            int value = character > byte.MaxValue ? Marker.Invalid : _alphabet.Values[(int)character];
            if (value < Marker.First && padding == 0)
            {
                lastValue = value;
                symbols++;
            }
            else if (value == Marker.Padding && (_alphabet.Traits & AlphabetTraits.ReadsPadding) != 0)
            {
                padding++;
            }
            else if (value != Marker.Skipped)
            {
                return -1;
            }
        }

        int missing = -symbols & (_alphabet.GroupSymbols - 1);
        bool isEnded = countsPadding
            ? symbols > 0 && Unchecked.ReadChar(_text, (uint)end) == '0' + missing
            : padding == missing || (padding == 0 && (_alphabet.Traits & AlphabetTraits.NeedsPadding) == 0);

        int unusedBits = symbols * _alphabet.Bits % 8;
        if (!isEnded || unusedBits >= _alphabet.Bits)
            return -1;

        bool lowFirst = (_alphabet.Traits & AlphabetTraits.LowFirst) != 0;
        int unused = lowFirst ? lastValue >> (_alphabet.Bits - unusedBits) : lastValue & ((1 << unusedBits) - 1);
        return unused == 0 ? symbols * _alphabet.Bits / 8 : -1;
    }
}
