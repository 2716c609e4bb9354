using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Base64Gen.Kernels.Simd;

/// <summary>
/// Moves up to 64 bytes or chars to and from a vector that holds a byte for each, and touches nothing outside them.
/// <code>
/// span     a b c d e f g h i j k      two moves of 8 that overlap
/// first    a b c d e f g h
/// last           d e f g h i j k
/// </code>
/// </summary>
/// <remarks>
/// A masked move would be one instruction, but it stalls for over 100 ns next to a page that is not mapped yet,
/// and a load that follows a masked store waits until that reaches the cache.
/// </remarks>
internal static unsafe class Avx512Memory<T>
    where T : unmanaged
{
    /// <summary>Loads 1 to 64 items, and takes the rest from <paramref name="filler"/>. A char past U+00FF becomes 0xFF.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector512<byte> Load(ReadOnlySpan<T> source, Vector512<byte> filler)
    {
        Vector512<byte> items;
        if (source.Length >= 32)
            items = LoadEnds(source, 32);
        else if (source.Length >= 16)
            items = LoadEnds(source, 16);
        else if (source.Length >= 8)
            items = LoadEnds(source, 8);
        else
            items = LoadEach(source);
        return Fill(items, source.Length, filler);
    }

    /// <summary>As <see cref="Load"/>, for at least 32 items.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector512<byte> LoadOverHalf(ReadOnlySpan<T> source, Vector512<byte> filler) =>
        Fill(LoadEnds(source, 32), source.Length, filler);

    /// <summary>Fills a destination of 1 to 64 items from the start of the vector.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Store(Vector512<byte> items, Span<T> destination)
    {
        if (destination.Length >= 32)
            StoreEnds(items, destination, 32);
        else if (destination.Length >= 16)
            StoreEnds(items, destination, 16);
        else if (destination.Length >= 8)
            StoreEnds(items, destination, 8);
        else
            StoreEach(items, destination);
    }

    /// <summary>As <see cref="Store"/>, for at least 32 items.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void StoreOverHalf(Vector512<byte> items, Span<T> destination) => StoreEnds(items, destination, 32);

    /// <summary>Loads a constant count of items: 8, 16 or 32. The rest of the vector is undefined.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector512<byte> LoadPiece(ReadOnlySpan<T> source, nuint index, uint count)
    {
        Vector512<byte> raw;
        if (count * sizeof(T) == 64)
            raw = Unchecked.Read<T, Vector512<byte>>(source, index);
        else if (count * sizeof(T) == 32)
            raw = Unchecked.Read<T, Vector256<byte>>(source, index).ToVector512Unsafe();
        else if (count * sizeof(T) == 16)
            raw = Unchecked.Read<T, Vector128<byte>>(source, index).ToVector256Unsafe().ToVector512Unsafe();
        else
            raw = Vector512.CreateScalarUnsafe(Unchecked.Read<T, ulong>(source, index)).AsByte();

        if (typeof(T) == typeof(byte))
            return raw;
        return Avx512BW.ConvertToVector256ByteWithSaturation(raw.AsUInt16()).ToVector512Unsafe();
    }

    /// <summary>Stores a constant count of items: 8, 16 or 32.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void StorePiece(Vector512<byte> items, Span<T> destination, nuint index, uint count)
    {
        Vector512<byte> raw = typeof(T) == typeof(byte) ? items : Avx512BW.ConvertToVector512UInt16(items.GetLower()).AsByte();
        if (count * sizeof(T) == 64)
            Unchecked.Write(destination, index, raw);
        else if (count * sizeof(T) == 32)
            Unchecked.Write(destination, index, raw.GetLower());
        else if (count * sizeof(T) == 16)
            Unchecked.Write(destination, index, raw.GetLower().GetLower());
        else
            Unchecked.Write(destination, index, raw.AsUInt64().ToScalar());
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector512<byte> LoadEnds(ReadOnlySpan<T> source, byte piece)
    {
        Vector512<byte> first = LoadPiece(source, 0, piece);
        Vector512<byte> last = LoadPiece(source, (nuint)(uint)source.Length - piece, piece);
        Vector512<byte> indices = Vector512<byte>.Indices + Vector512.Create(piece) - Vector512.Create((byte)source.Length);
        Vector512<byte> isFirst = Vector512.LessThan(Vector512<byte>.Indices, Vector512.Create(piece));
        return Vector512.ConditionalSelect(isFirst, first, Avx512Vbmi.PermuteVar64x8(last, indices));
    }

    [MethodImpl(AggressiveInlining)]
    private static void StoreEnds(Vector512<byte> items, Span<T> destination, uint piece)
    {
        nuint lastStart = (nuint)(uint)destination.Length - piece;
        Vector512<byte> last = Avx512Vbmi.PermuteVar64x8(items, Vector512<byte>.Indices + Vector512.Create((byte)lastStart));
        StorePiece(items, destination, 0, piece);
        StorePiece(last, destination, lastStart, piece);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector512<byte> LoadEach(ReadOnlySpan<T> source)
    {
        ulong word = 0;
        for (nuint index = (uint)source.Length; index > 0; index--)
            word = (word << 8) | Math.Min(Unchecked.ReadChar(source, index - 1), byte.MaxValue);
        return Vector512.CreateScalarUnsafe(word).AsByte();
    }

    [MethodImpl(AggressiveInlining)]
    private static void StoreEach(Vector512<byte> items, Span<T> destination)
    {
        ulong word = items.AsUInt64().ToScalar();
        for (nuint index = 0; index < (uint)destination.Length; index++, word >>= 8)
            Unchecked.WriteChar(destination, index, (byte)word);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector512<byte> Fill(Vector512<byte> items, int count, Vector512<byte> filler) =>
        Vector512.ConditionalSelect(Vector512.LessThan(Vector512<byte>.Indices, Vector512.Create((byte)count)), items, filler);
}
