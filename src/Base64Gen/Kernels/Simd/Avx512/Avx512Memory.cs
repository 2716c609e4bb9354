using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Base64Gen.Kernels.Simd;

/// <summary>AVX-512's masked loads and stores. .NET 8 lacks them for bytes, and multishift too, so it runs the AVX2 kernels.</summary>
internal static unsafe class Avx512Memory
{
    /// <summary>The bytes, or symbols, in a vector.</summary>
    public const uint Size = 64;

    public static bool IsSupported { [MethodImpl(AggressiveInlining)] get => Avx512Vbmi2.IsSupported; }

    /// <summary>Loads <paramref name="count"/> bytes or chars, at most a vector, and takes the rest from <paramref name="filler"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector512<byte> LoadFirst<T>(ReadOnlySpan<T> source, nuint index, nuint count, Vector512<byte> filler)
        where T : unmanaged
    {
        Unchecked.AssertInside(source, index, count);
        fixed (T* start = &MemoryMarshal.GetReference(source))
            return Avx512BW.MaskLoad((byte*)(start + index), First(count * (uint)sizeof(T)), filler);
    }

    /// <summary>Stores the first <paramref name="count"/> bytes or chars and touches nothing after them.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void StoreFirst<T>(Vector512<byte> vector, Span<T> destination, nuint index, nuint count)
        where T : unmanaged
    {
        Unchecked.AssertInside<T>(destination, index, count);
        fixed (T* start = &MemoryMarshal.GetReference(destination))
            Avx512BW.MaskStore((byte*)(start + index), First(count * (uint)sizeof(T)), vector);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector512<byte> First(nuint count) => Vector512.LessThan(Vector512<byte>.Indices, Vector512.Create((byte)count));
}
