using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.Wasm;
using System.Runtime.Intrinsics.X86;

namespace Base64Gen.Kernels.Simd;

/// <summary>
/// The instructions that <see cref="Vector{T}"/> lacks, for AVX2, SSSE3, Arm64 and WebAssembly. A vector is two 128-bit
/// lanes on AVX2 and one elsewhere, and nothing here crosses a lane, so one kernel serves all four.
/// </summary>
internal static class VectorOps
{
    /// <summary>The bytes, or symbols, in a lane.</summary>
    public const uint LaneSize = 16;

    public static bool IsSupported
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
#if NET10_0_OR_GREATER
            // Earlier WebAssembly runtimes stay scalar, as no test runs their vectors.
            if (PackedSimd.IsSupported)
                return Vector<byte>.Count == 16;
#endif
            return Vector<byte>.Count == 32
                ? Avx2.IsSupported
                : Vector<byte>.Count == 16 && (Ssse3.IsSupported || AdvSimd.Arm64.IsSupported);
        }
    }

    public static uint Lanes { [MethodImpl(AggressiveInlining)] get => (uint)Vector<byte>.Count / LaneSize; }

    /// <summary>
    /// For <see cref="Outside"/>: rows 0 to 7 ask for their own bit. The others are not ASCII, and ask for bits that no set
    /// gives.
    /// </summary>
    public static Vector<byte> RowBits
    {
        [MethodImpl(AggressiveInlining)]
        get => Repeat(Vector128.Create(0x8040201008040201, ulong.MaxValue).AsByte());
    }

    /// <summary>How many groups apart a vector's lanes start: a lane's, or fewer if there are not two lanes of groups.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint LaneGap(nuint groups, nuint laneGroups)
    {
        if (Vector<byte>.Count == 16)
            return 0;
        return groups < 2 * laneGroups ? groups - laneGroups : laneGroups;
    }

    /// <summary>The group at which the next vector starts, moved back so as not to pass the last place for one.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint NextStart(nuint start, nuint laneGroups, nuint lastStart) => Math.Min(start + (Lanes * laneGroups), lastStart);

    /// <summary>A vector of these lanes. One that has a single lane takes the first.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> Join(Vector128<byte> first, Vector128<byte> second) =>
        Vector<byte>.Count == 32 ? Vector256.Create(first, second).AsVector() : first.AsVector();

    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> Repeat(Vector128<byte> lane) =>
        Vector<byte>.Count == 32 ? Vector256.Create(lane, lane).AsVector() : lane.AsVector();

    [MethodImpl(AggressiveInlining)]
    public static Vector128<byte> LastLane(Vector<byte> vector) =>
        Vector<byte>.Count == 32 ? vector.AsVector256().GetUpper() : vector.AsVector128();

    /// <summary>Stores a constant count of a lane's first bytes, 6, 8, 10 or 12, and no more.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void StoreStart(Vector128<byte> lane, Span<byte> destination, nuint index, nuint count)
    {
        Unchecked.AssertInside<byte>(destination, index, count);
        ref byte start = ref MemoryMarshal.GetReference(destination);
        if (count >= 8)
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref start, index), lane.AsUInt64().ToScalar());
        else
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref start, index), lane.AsUInt32().ToScalar());

        if (count == 12)
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref start, index + 8), lane.AsUInt32().GetElement(2));
        else if (count == 10)
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref start, index + 8), lane.AsUInt16().GetElement(4));
        else if (count == 6)
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref start, index + 4), lane.AsUInt16().GetElement(2));
    }

    /// <summary>As <see cref="Shuffle"/>, if no index is from 16 to 127. Arm64 and WebAssembly then need no mask.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> Pick(Vector<byte> table, Vector<byte> indices) =>
        Vector<byte>.Count == 32 ? Avx2.Shuffle(table.AsVector256(), indices.AsVector256()).AsVector()
        : Ssse3.IsSupported ? Ssse3.Shuffle(table.AsVector128(), indices.AsVector128()).AsVector()
        : PackedSimd.IsSupported ? PackedSimd.Swizzle(table.AsVector128(), indices.AsVector128()).AsVector()
        : AdvSimd.Arm64.VectorTableLookup(table.AsVector128(), indices.AsVector128()).AsVector();

    /// <summary>Shuffles each lane in the same way.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> ShuffleLanes(Vector<byte> lanes, Vector128<byte> indices) => Pick(lanes, Repeat(indices));

    /// <summary>Looks up the low 4 bits of each index in its own lane, or gives zero if its high bit is set.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> Shuffle(Vector<byte> table, Vector<byte> indices) =>
        Vector<byte>.Count == 32 ? Avx2.Shuffle(table.AsVector256(), indices.AsVector256()).AsVector()
        : Ssse3.IsSupported ? Ssse3.Shuffle(table.AsVector128(), indices.AsVector128()).AsVector()
        : PackedSimd.IsSupported ? PackedSimd.Swizzle(table.AsVector128(), indices.AsVector128() & Vector128.Create((byte)0x8F)).AsVector()
        : AdvSimd.Arm64.VectorTableLookup(table.AsVector128(), indices.AsVector128() & Vector128.Create((byte)0x8F)).AsVector();

    /// <summary>On Arm64, looks up 64 entries of a table. An index past them gives zero.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> LookUp64(ReadOnlySpan<byte> table, nuint start, Vector<byte> indices)
    {
        ref byte entries = ref Unchecked.Start(table, start + (4 * LaneSize));
        return AdvSimd.Arm64.VectorTableLookup(
            (Vector128.LoadUnsafe(ref entries, start),
                Vector128.LoadUnsafe(ref entries, start + LaneSize),
                Vector128.LoadUnsafe(ref entries, start + (2 * LaneSize)),
                Vector128.LoadUnsafe(ref entries, start + (3 * LaneSize))),
            indices.AsVector128()).AsVector();
    }

    /// <summary>All ones for each value above the limit. Both are below 128.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> IsAbove(Vector<byte> values, Vector<byte> limit) =>
        Vector.AsVectorByte(Vector.GreaterThan(Vector.AsVectorSByte(values), Vector.AsVectorSByte(limit)));

    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> SubtractSaturate(Vector<byte> left, Vector<byte> right) =>
        Vector<byte>.Count == 32 ? Avx2.SubtractSaturate(left.AsVector256(), right.AsVector256()).AsVector()
        : Sse2.IsSupported ? Sse2.SubtractSaturate(left.AsVector128(), right.AsVector128()).AsVector()
        : PackedSimd.IsSupported ? PackedSimd.SubtractSaturate(left.AsVector128(), right.AsVector128()).AsVector()
        : AdvSimd.SubtractSaturate(left.AsVector128(), right.AsVector128()).AsVector();

    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> MultiplyHigh(Vector<ushort> left, Vector<ushort> right) =>
        Vector<byte>.Count == 32 ? Avx2.MultiplyHigh(left.AsVector256(), right.AsVector256()).AsVector()
        : Sse2.IsSupported ? Sse2.MultiplyHigh(left.AsVector128(), right.AsVector128()).AsVector()
        : PackedSimd.IsSupported ? PackedSimd.ConvertNarrowingSaturateUnsigned(
            (PackedSimd.MultiplyWideningLower(left.AsVector128(), right.AsVector128()) >>> 16).AsInt32(),
            (PackedSimd.MultiplyWideningUpper(left.AsVector128(), right.AsVector128()) >>> 16).AsInt32()).AsVector()
        : AdvSimd.Arm64.UnzipOdd(
            AdvSimd.MultiplyWideningLower(left.AsVector128().GetLower(), right.AsVector128().GetLower()).AsUInt16(),
            AdvSimd.MultiplyWideningUpper(left.AsVector128(), right.AsVector128()).AsUInt16()).AsVector();

    /// <summary>The weighted sum of each two bytes. The low byte of <paramref name="weights"/> weighs the first.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<short> SumPairs(Vector<byte> values, short weights) =>
        Vector<byte>.Count == 32 ? Avx2.MultiplyAddAdjacent(values.AsVector256(), Vector256.Create(weights).AsSByte()).AsVector()
        : Ssse3.IsSupported ? Ssse3.MultiplyAddAdjacent(values.AsVector128(), Vector128.Create(weights).AsSByte()).AsVector()
        : ((Vector.AsVectorInt16(values) & new Vector<short>(0xFF)) * (short)(weights & 0xFF))
            + ((Vector.AsVectorInt16(values) >>> 8) * (short)(weights >> 8));

    /// <summary>The weighted sum of each two words. The low word of <paramref name="weights"/> weighs the first.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> SumPairs(Vector<short> values, int weights) =>
        Vector<byte>.Count == 32 ? Avx2.MultiplyAddAdjacent(values.AsVector256(), Vector256.Create(weights).AsInt16()).AsVector()
        : Sse2.IsSupported ? Sse2.MultiplyAddAdjacent(values.AsVector128(), Vector128.Create(weights).AsInt16()).AsVector()
        : PackedSimd.IsSupported ? PackedSimd.Dot(values.AsVector128(), Vector128.Create(weights).AsInt16()).AsVector()
        : ((Vector.AsVectorInt32(values) & new Vector<int>(0xFFFF)) * (weights & 0xFFFF))
            + ((Vector.AsVectorInt32(values) >>> 16) * (weights >> 16));

    /// <summary>
    /// Exact for numbers of 20 bits: the added half keeps the quotient further from an integer than rounding can move it.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Divide(Vector<int> numbers, int divisor) =>
        Truncate((Vector.ConvertToSingle(numbers) + new Vector<float>(0.5f)) * (1f / divisor));

    /// <summary>For numbers that are in range, which spares the checks that later runtimes add.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Truncate(Vector<float> numbers) =>
#if NET9_0_OR_GREATER
        Vector.ConvertToInt32Native(numbers);
#else
        Vector.ConvertToInt32(numbers);
#endif

    /// <summary>The high bit of each byte.</summary>
    [MethodImpl(AggressiveInlining)]
    public static uint HighBits(Vector<byte> vector) =>
        Vector<byte>.Count == 32 ? vector.AsVector256().ExtractMostSignificantBits() : vector.AsVector128().ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> HighNibbles(Vector<byte> vector) =>
        Vector.AsVectorByte(Vector.AsVectorUInt16(vector) >>> 4) & new Vector<byte>(0x0F);

    /// <summary>Zero for each character that is in the set, which has bit <c>c >> 4</c> of entry <c>c &amp; 15</c> set.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> Outside(Vector<byte> set, Vector<byte> text, Vector<byte> highNibbles) =>
        Vector.AndNot(Pick(RowBits, highNibbles), Shuffle(set, text));
}
