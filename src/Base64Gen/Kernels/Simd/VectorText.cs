using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.Wasm;
using System.Runtime.Intrinsics.X86;
using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.Simd;

/// <summary>Moves UTF-8 or UTF-16 text to and from vectors that hold a byte per character.</summary>
internal static class VectorText<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private const uint Half = VectorOps.LaneSize / 2;

    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> Load(ReadOnlySpan<TChar> text, nuint index)
    {
        if (typeof(TChar) == typeof(byte))
            return Unchecked.Read<TChar, Vector<byte>>(text, index);

        nuint second = index + (uint)Vector<ushort>.Count;
        return Narrow(Unchecked.Read<TChar, Vector<ushort>>(text, index), Unchecked.Read<TChar, Vector<ushort>>(text, second));
    }

    /// <summary>Loads each lane from its own place.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> Load(ReadOnlySpan<TChar> text, nuint first, nuint second)
    {
        if (Vector<byte>.Count == 16)
            return Load(text, first);
        if (typeof(TChar) == typeof(byte))
        {
            return VectorOps.Join(
                Unchecked.Read<TChar, Vector128<byte>>(text, first),
                Unchecked.Read<TChar, Vector128<byte>>(text, second));
        }
        return Narrow(Unchecked.Read<TChar, Vector<ushort>>(text, first), Unchecked.Read<TChar, Vector<ushort>>(text, second));
    }

    [MethodImpl(AggressiveInlining)]
    public static void Store(Vector<byte> symbols, Span<TChar> text, nuint index)
    {
        if (typeof(TChar) == typeof(byte))
        {
            Unchecked.Write(text, index, symbols);
        }
        else if (Vector<byte>.Count == 32)
        {
            // Unpacking works lane by lane, so the quarters are first put in the order 0, 2, 1, 3. That is quicker than widening.
            Vector256<byte> quarters = Avx2.Permute4x64(symbols.AsVector256().AsUInt64(), 0b11_01_10_00).AsByte();
            Unchecked.Write(text, index, Avx2.UnpackLow(quarters, Vector256<byte>.Zero));
            Unchecked.Write(text, index + VectorOps.LaneSize, Avx2.UnpackHigh(quarters, Vector256<byte>.Zero));
        }
        else
        {
            Unchecked.Write(text, index, Vector.WidenLower(symbols));
            Unchecked.Write(text, index + (uint)Vector<ushort>.Count, Vector.WidenUpper(symbols));
        }
    }

    /// <summary>Stores each lane in its own place.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Store(Vector<byte> symbols, Span<TChar> text, nuint first, nuint second)
    {
        if (Vector<byte>.Count == 16)
        {
            Store(symbols, text, first);
        }
        else if (typeof(TChar) == typeof(byte))
        {
            Unchecked.Write(text, first, symbols.AsVector128());
            Unchecked.Write(text, second, VectorOps.LastLane(symbols));
        }
        else
        {
            Unchecked.Write(text, first, Vector.WidenLower(symbols));
            Unchecked.Write(text, second, Vector.WidenUpper(symbols));
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void StoreLane(Vector128<byte> symbols, Span<TChar> text, nuint index)
    {
        if (typeof(TChar) == typeof(byte))
            Unchecked.Write(text, index, symbols);
        else if (Avx2.IsSupported)
            Unchecked.Write(text, index, Avx2.ConvertToVector256Int16(symbols));
        else
            StoreHalves(symbols, text, index, VectorOps.LaneSize);
    }

    /// <summary>Loads each lane from 8 to 16 characters and no others, as their first 8 and their last 8.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> LoadHalves(ReadOnlySpan<TChar> text, nuint first, nuint second, nuint count)
    {
        nuint lastHalf = count - Half;
        if (typeof(TChar) == typeof(byte))
        {
            return VectorOps.Join(
                Vector128.Create(Unchecked.Read<TChar, ulong>(text, first), Unchecked.Read<TChar, ulong>(text, first + lastHalf)).AsByte(),
                Vector128.Create(Unchecked.Read<TChar, ulong>(text, second), Unchecked.Read<TChar, ulong>(text, second + lastHalf))
                    .AsByte());
        }

        Vector128<byte> firstStart = Unchecked.Read<TChar, Vector128<byte>>(text, first);
        Vector128<byte> firstEnd = Unchecked.Read<TChar, Vector128<byte>>(text, first + lastHalf);
        if (Vector<byte>.Count == 16)
            return Narrow(firstStart.AsUInt16().AsVector(), firstEnd.AsUInt16().AsVector());

        Vector128<byte> secondStart = Unchecked.Read<TChar, Vector128<byte>>(text, second);
        Vector128<byte> secondEnd = Unchecked.Read<TChar, Vector128<byte>>(text, second + lastHalf);
        return Narrow(
            Vector.AsVectorUInt16(VectorOps.Join(firstStart, firstEnd)),
            Vector.AsVectorUInt16(VectorOps.Join(secondStart, secondEnd)));
    }

    /// <summary>Stores a lane that holds the first 8 and the last 8 of <paramref name="count"/> symbols.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void StoreHalves(Vector128<byte> symbols, Span<TChar> text, nuint index, nuint count)
    {
        if (typeof(TChar) == typeof(byte))
        {
            Unchecked.Write(text, index, symbols.AsUInt64().ToScalar());
            Unchecked.Write(text, index + count - Half, symbols.AsUInt64().GetElement(1));
        }
        else
        {
            Unchecked.Write(text, index, Vector128.WidenLower(symbols));
            Unchecked.Write(text, index + count - Half, Vector128.WidenUpper(symbols));
        }
    }

    /// <summary>Narrows with saturation, so that a character past U+00FF becomes an invalid byte and never a symbol.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> Narrow(Vector<ushort> first, Vector<ushort> second)
    {
        if (AdvSimd.IsSupported)
        {
            Vector64<byte> lower = AdvSimd.ExtractNarrowingSaturateLower(first.AsVector128());
            return AdvSimd.ExtractNarrowingSaturateUpper(lower, second.AsVector128()).AsVector();
        }

        // x86 and WebAssembly take U+8000 and up as negative and give NUL, which is fine unless NUL means something.
        if (Alphabet<TAlphabet>.Value(0) != Marker.Invalid)
        {
            first = Vector.Min(first, new Vector<ushort>(byte.MaxValue));
            second = Vector.Min(second, new Vector<ushort>(byte.MaxValue));
        }

        if (PackedSimd.IsSupported)
            return PackedSimd.ConvertNarrowingSaturateUnsigned(first.AsVector128().AsInt16(), second.AsVector128().AsInt16()).AsVector();
        if (Vector<byte>.Count == 16)
            return Sse2.PackUnsignedSaturate(first.AsVector128().AsInt16(), second.AsVector128().AsInt16()).AsVector();

        // Packing works lane by lane and leaves the quarters in the order 0, 2, 1, 3.
        Vector256<byte> packed = Avx2.PackUnsignedSaturate(first.AsVector256().AsInt16(), second.AsVector256().AsInt16());
        return Avx2.Permute4x64(packed.AsUInt64(), 0b11_01_10_00).AsByte().AsVector();
    }
}
