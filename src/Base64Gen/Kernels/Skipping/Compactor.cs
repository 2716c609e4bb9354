using Base64Gen.CompilerServices;
#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Base64Gen.Kernels.Simd;
#endif

namespace Base64Gen.Kernels.Skipping;

/// <summary>Copies text without its skipped characters, a byte each, so that a kernel sees one clean run.</summary>
internal static class Compactor<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>How much text is compacted at a time. It fits the first-level cache.</summary>
    public const int PieceLength = 2048;

    /// <summary>How much longer than the text the buffer must be, since whole vectors are stored.</summary>
    public const int BufferMargin = 64;

    /// <summary>Returns how many characters were kept. One that does not fit a byte becomes an invalid byte.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static int Compact(ReadOnlySpan<TChar> text, Span<byte> buffer)
    {
#if NET10_0_OR_GREATER
        if (Avx512Vbmi2.IsSupported)
            return text.IsEmpty ? 0 : (int)CompactByCompressing(text, buffer);
#endif
        nuint read = 0;
        nuint kept = 0;
#if NET
        if (Vector.IsHardwareAccelerated && VectorOps.IsSupported)
            CompactLanes(text, buffer, ref read, ref kept);
#endif
        for (; read < (uint)text.Length; read++)
        {
            byte character = (byte)Math.Min(Unchecked.ReadChar(text, read), byte.MaxValue);
            Unchecked.Write(buffer, kept, character);
            kept += Alphabet<TAlphabet>.Value(character) == Marker.Skipped ? 0u : 1u;
        }

        return (int)kept;
    }

#if NET10_0_OR_GREATER
    [MethodImpl(AggressiveInlining)]
    private static nuint CompactByCompressing(ReadOnlySpan<TChar> text, Span<byte> buffer)
    {
        nuint read = 0;
        nuint kept = 0;
        for (; read + Avx512Vector.Size < (uint)text.Length; read += Avx512Vector.Size)
            kept += Compress(Avx512Text<TAlphabet, TChar>.Load(text, read), buffer, kept);

        // The filler after the last characters is kept with them, and left out of the count.
        ReadOnlySpan<TChar> rest = Unchecked.From(text, read);
        kept += Compress(Avx512Memory<TChar>.Load(rest, Avx512Text<TAlphabet, TChar>.Filler), buffer, kept);
        return kept - (Avx512Vector.Size - (uint)rest.Length);
    }

    [MethodImpl(AggressiveInlining)]
    private static nuint Compress(Vector512<byte> characters, Span<byte> buffer, nuint kept)
    {
        // Of all markers and values, only Skipped is 0x80; a character's own high bit clears it.
        Vector512<byte> highBits = characters & Vector512.Create(Marker.First);
        Vector512<byte> classes = Vector512.AndNot(Avx512Text<TAlphabet, TChar>.Values(characters), highBits);
        Vector512<byte> keep = ~Vector512.Equals(classes, Vector512.Create(Marker.Skipped));
        Unchecked.Write(buffer, kept, Avx512Vbmi2.Compress(Vector512<byte>.Zero, keep, characters));
        return (uint)BitOperations.PopCount(keep.ExtractMostSignificantBits());
    }
#endif

#if NET
    /// <summary>Stores each vector whole, then closes each gap in it by storing again what follows the gap.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void CompactLanes(ReadOnlySpan<TChar> text, Span<byte> buffer, ref nuint read, ref nuint kept)
    {
        Vector<byte> skippedSet = Tables<TAlphabet>.Planned(PlanLayout.SkippedSet);
        nuint size = (uint)Vector<byte>.Count;
        nuint reloadReach = 2 * size;
        for (; read + reloadReach <= (uint)text.Length; read += size)
        {
            Vector<byte> characters = VectorText<TAlphabet, TChar>.Load(text, read);
            Unchecked.Write(buffer, kept, characters);
            Vector<byte> notSkipped = VectorOps.Outside(skippedSet, characters, VectorOps.HighNibbles(characters));
            ulong skipped = VectorOps.HighBits(Vector.Equals(notSkipped, Vector<byte>.Zero));
            nuint end = kept + size;
            while (skipped != 0)
            {
                // Adding its lowest bit carries through a gap and sets the bit after it.
                ulong carried = skipped + (skipped & (0 - skipped));
                nuint resume = (uint)BitOperations.TrailingZeroCount(carried);
                end -= resume - (uint)BitOperations.TrailingZeroCount(skipped);
                Unchecked.Write(buffer, end - size + resume, VectorText<TAlphabet, TChar>.Load(text, read + resume));
                skipped &= carried;
            }

            kept = end;
        }
    }
#endif
}
