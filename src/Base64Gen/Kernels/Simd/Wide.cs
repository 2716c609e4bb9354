using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Base64Gen.Kernels.Simd;

/// <summary>The AVX-512 operations that .NET 8 lacks: the instruction on .NET 10, and a slower equal before it.</summary>
internal static unsafe class Wide
{
    /// <summary>The bytes, or symbols, in a vector.</summary>
    public const uint Size = 64;

#if NET10_0_OR_GREATER
    public static bool IsSupported { [MethodImpl(AggressiveInlining)] get => Avx512Vbmi2.IsSupported; }

    /// <summary>For each byte of <paramref name="shifts"/>, the 8 bits that start there in the same 64-bit word.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector512<byte> MultiShift(Vector512<byte> words, Vector512<ulong> shifts) =>
        Avx512Vbmi.MultiShift(shifts.AsByte(), words.AsUInt64());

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
#else
    public static bool IsSupported => false;
    public static Vector512<byte> MultiShift(Vector512<byte> words, Vector512<ulong> shifts) => throw new PlatformNotSupportedException();
    public static Vector512<byte> LoadFirst<T>(ReadOnlySpan<T> source, nuint index, nuint count, Vector512<byte> filler) => throw new PlatformNotSupportedException();
    public static void StoreFirst<T>(Vector512<byte> vector, Span<T> destination, nuint index, nuint count) => throw new PlatformNotSupportedException();
#endif
}
