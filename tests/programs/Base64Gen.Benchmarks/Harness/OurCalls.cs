using Base64Gen.CompilerServices;

namespace Base64Gen.Benchmarks;

/// <summary>No generic code can name a codec's static methods, so this calls what they forward to.</summary>
internal readonly struct OurCalls<TAlphabet> : ICalls
    where TAlphabet : struct, IAlphabet
{
    [MethodImpl(AggressiveInlining)]
    public static int EncodeUtf8(Buffers b) => Kernel<TAlphabet, byte>.Encode(b.Data, b.ByteRoom);

    [MethodImpl(AggressiveInlining)]
    public static int EncodeChars(Buffers b) => Kernel<TAlphabet, char>.Encode(b.Data, b.CharRoom);

    [MethodImpl(AggressiveInlining)]
    public static int DecodeUtf8(Buffers b) => Kernel<TAlphabet, byte>.Decode(b.Utf8, b.ByteRoom);

    [MethodImpl(AggressiveInlining)]
    public static int DecodeChars(Buffers b) => Kernel<TAlphabet, char>.Decode(b.Chars, b.ByteRoom);

    [MethodImpl(AggressiveInlining)]
    public static int EncodeToString(Buffers b) => Kernel<TAlphabet>.EncodeToString(b.DataArray).Length;

    [MethodImpl(AggressiveInlining)]
    public static int DecodeToArray(Buffers b) => Kernel<TAlphabet, char>.Decode(b.Text).Length;

    [MethodImpl(AggressiveInlining)]
    public static int IsValidUtf8(Buffers b) => Kernel<TAlphabet, byte>.IsValid(b.Utf8, out int length) ? length : -1;
}
