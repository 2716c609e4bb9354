namespace Base64Gen.Kernels.Number;

/// <summary>The limit of <see cref="Packing.Number"/>, and the sizes of the stack buffers that hold a number.</summary>
internal static class NumberLimit
{
    /// <summary>The most bytes that are converted, since the time is quadratic.</summary>
    public const int MaxBytes = 16_384;

    /// <summary>Up to this many bytes, or digits, take the small buffer, which spares the stack for ids, hashes and keys.</summary>
    private const int SmallBytes = 384;

    /// <summary>A chunk or a limb holds at least 7 bytes, and conversions write one word past the number.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int WordsFor(int length) => length <= SmallBytes ? (SmallBytes / 7) + 3 : (MaxBytes / 7) + 3;
}
