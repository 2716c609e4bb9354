using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.FirstCalls;

/// <summary>
/// Answers a call with plain loops, which compile in a fraction of the kernels' time. Each method takes only
/// whole, valid input within the budget. Otherwise it writes nothing, and returns -1 or null.
/// </summary>
internal static class FirstCall<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    public static int Encode(ReadOnlySpan<byte> source, Span<TChar> destination)
    {
        if (!FirstCallBudget<TAlphabet>.TryCharge(source.Length) || Unchecked.Overlap<TChar>(source, destination))
            return -1;

        var alphabet = PlainAlphabet.Of<TAlphabet>();
        var encoder = new PlainEncoder<TChar>(alphabet, source, stackalloc uint[alphabet.ScratchWords(source.Length)]);
        if (encoder.Length > destination.Length)
            return -1;

        encoder.WriteTo(destination.Slice(0, (int)encoder.Length));
        return (int)encoder.Length;
    }

    public static TChar[]? EncodeToArray(ReadOnlySpan<byte> source)
    {
        if (!FirstCallBudget<TAlphabet>.TryCharge(source.Length))
            return null;

        var alphabet = PlainAlphabet.Of<TAlphabet>();
        var encoder = new PlainEncoder<TChar>(alphabet, source, stackalloc uint[alphabet.ScratchWords(source.Length)]);
        if (encoder.Length > int.MaxValue)
            return null;

        TChar[] text = encoder.Length == 0 ? [] : new TChar[encoder.Length];
        encoder.WriteTo(text);
        return text;
    }

    public static unsafe string? EncodeToString(ReadOnlySpan<byte> source)
    {
        if (!FirstCallBudget<TAlphabet>.TryCharge(source.Length))
            return null;

        var alphabet = PlainAlphabet.Of<TAlphabet>();
        var encoder = new PlainEncoder<char>(alphabet, source, stackalloc uint[alphabet.ScratchWords(source.Length)]);
        if (encoder.Length > int.MaxValue)
            return null;

        string text = new('\0', (int)encoder.Length);
        fixed (char* start = text)
            encoder.WriteTo(new Span<char>(start, text.Length));
        return text;
    }

    public static int Decode(ReadOnlySpan<TChar> text, Span<byte> destination)
    {
        if (!FirstCallBudget<TAlphabet>.TryCharge(text.Length) || Unchecked.Overlap(destination, text))
            return -1;

        var alphabet = PlainAlphabet.Of<TAlphabet>();
        var decoder = new PlainDecoder<TChar>(alphabet, text, stackalloc uint[alphabet.ScratchWords(text.Length)]);
        if (decoder.Length < 0 || decoder.Length > destination.Length)
            return -1;

        decoder.WriteTo(destination.Slice(0, decoder.Length));
        return decoder.Length;
    }

    public static byte[]? DecodeToArray(ReadOnlySpan<TChar> text)
    {
        if (!FirstCallBudget<TAlphabet>.TryCharge(text.Length))
            return null;

        var alphabet = PlainAlphabet.Of<TAlphabet>();
        var decoder = new PlainDecoder<TChar>(alphabet, text, stackalloc uint[alphabet.ScratchWords(text.Length)]);
        if (decoder.Length < 0)
            return null;

        byte[] bytes = decoder.Length == 0 ? [] : new byte[decoder.Length];
        decoder.WriteTo(bytes);
        return bytes;
    }

    public static int Measure(ReadOnlySpan<TChar> text)
    {
        if (!FirstCallBudget<TAlphabet>.TryCharge(text.Length))
            return -1;

        var alphabet = PlainAlphabet.Of<TAlphabet>();
        var decoder = new PlainDecoder<TChar>(alphabet, text, stackalloc uint[alphabet.ScratchWords(text.Length)]);
        return decoder.Length;
    }
}
