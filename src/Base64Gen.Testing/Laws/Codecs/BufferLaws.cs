using System.Numerics;
using static Base64Gen.Testing.Law;

namespace Base64Gen.Testing;

/// <summary>The laws about the caller's memory and the heap.</summary>
internal static class BufferLaws
{
    /// <summary>More than a kernel stores at once.</summary>
    private const int Margin = 160;

    public static void EncodingFits(Codec codec, byte[] data)
    {
        string text = codec.EncodeToString(data);
        Fits(codec.TryEncodeToChars, data, text.ToCharArray(), nameof(codec.TryEncodeToChars));
        Fits(codec.TryEncodeToUtf8, data, Narrow(text), nameof(codec.TryEncodeToUtf8));
    }

    public static void DecodingFits(Codec codec, string text)
    {
        if (Decoded(codec, text) is not { } data)
            return;
        Fits(codec.TryDecodeFromChars, text.ToCharArray(), data, nameof(codec.TryDecodeFromChars));
        Fits(codec.TryDecodeFromUtf8, Narrow(text), data, nameof(codec.TryDecodeFromUtf8));
    }

    public static void EncodingAllocatesNothing(Codec codec, byte[] data)
    {
        byte[] bytes = new byte[codec.GetMaxEncodedLength(data.Length)];
        char[] chars = new char[bytes.Length];
        RequireNoAllocation(() =>
        {
            codec.TryEncodeToChars(data, chars, out _);
            codec.TryEncodeToUtf8(data, bytes.AsSpan(bytes.Length / 2), out _);
            codec.EncodeToUtf8(data, bytes, out _, out _, isFinalBlock: false);
            codec.TryEncodeToUtf8InPlace(bytes, data.Length, out _);
        });
    }

    public static void DecodingAllocatesNothing(Codec codec, string text)
    {
        byte[] utf8 = Narrow(text);
        byte[] room = new byte[text.Length];
        RequireNoAllocation(() =>
        {
            codec.TryDecodeFromChars(text, room, out _);
            codec.TryDecodeFromUtf8(utf8, room.AsSpan(room.Length / 2), out _);
            codec.DecodeFromUtf8(utf8, room, out _, out _, isFinalBlock: false);
            codec.IsValid(utf8, out _);
            codec.Validate(text);
        });
    }

    private static void Fits<TFrom, TTo>(TryConvert<TFrom, TTo> convert, TFrom[] source, TTo[] expected, string name)
        where TTo : IBinaryInteger<TTo>
    {
        TTo dirt = TTo.CreateTruncating(0xA5A5);
        var buffer = new TTo[Margin + expected.Length + Margin];

        // The start moves with the length, so that every alignment comes up.
        int start = Margin - (source.Length * 7 % 64);
        int[] sizes = [expected.Length, buffer.Length - start, expected.Length - 1, expected.Length / 2];
        foreach (int size in sizes.Where(size => size >= 0))
        {
            Array.Fill(buffer, dirt);
            bool fits = convert(source, buffer.AsSpan(start, size), out int written);
            string verdict = fits ? "accepts" : "refuses";
            Require(fits == size >= expected.Length, $"{name} {verdict} room for {size} where the result takes {expected.Length}");
            Require(!fits || buffer.AsSpan(start, written).SequenceEqual(expected), $"{name} gives another result in a dirty buffer");

            bool wroteBefore = buffer.AsSpan(0, start).ContainsAnyExcept(dirt);
            bool wroteAfter = buffer.AsSpan(start + (fits ? written : size)).ContainsAnyExcept(dirt);
            Require(!wroteBefore && !wroteAfter, $"{name} writes outside its result");
        }
    }

    private static void RequireNoAllocation(Action calls)
    {
        long allocated = Allocation.Of(calls);
        Require(allocated == 0, $"The span methods allocate {allocated} bytes");
    }
}
