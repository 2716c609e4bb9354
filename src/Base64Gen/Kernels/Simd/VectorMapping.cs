using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.Wasm;
using System.Runtime.Intrinsics.X86;
using Base64Gen.CompilerServices;
using Layout = Base64Gen.CompilerServices.PlanLayout.Mapping;

namespace Base64Gen.Kernels.Simd;

/// <summary>Maps values to symbols and back, in the way that the planner chose and proved. Arm64 looks them up directly.</summary>
internal static class VectorMapping<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> Table(nuint offset) => VectorOps.Repeat(Alphabet<TAlphabet>.Planned<Vector128<byte>>(offset));

    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> ToSymbols(Vector<byte> values)
    {
        if (AdvSimd.Arm64.IsSupported)
            return LookUp(default(TAlphabet).Symbols, 0, values);

        if (Alphabet<TAlphabet>.Has(AlphabetTraits.EncodesByRanges))
        {
            // Each range end below a value adds one to its index, as does each step above the ceiling.
            var ceiling = new Vector<byte>(Alphabet<TAlphabet>.Planned<byte>(Layout.RangeCeiling));
            Vector<byte> range = VectorOps.SubtractSaturate(values, ceiling);
            range -= Above(values, Layout.RangeEnds);
            if (Alphabet<TAlphabet>.Planned<byte>(Layout.RangeEnds + 1) != Layout.NoRange)
                range -= Above(values, Layout.RangeEnds + 1);
            return values + VectorOps.Shuffle(Table(Layout.Encoding), range);
        }

        return ToSymbolsByRows(Layout.Encoding, values);
    }

    /// <summary>Looks up rows of symbols that stand at this offset of the plan.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> ToSymbolsByRows(nuint offset, Vector<byte> values)
    {
        ref byte plan = ref Unchecked.Start(default(TAlphabet).Plan, offset + (uint)default(TAlphabet).Radix);
        Vector<byte> symbols = Row(ref plan, offset, 0, ref values, rowsAhead: 0);
        if (default(TAlphabet).Radix > 16)
            symbols ^= Row(ref plan, offset, 1, ref values);
        if (default(TAlphabet).Radix > 32)
            symbols = symbols ^ Row(ref plan, offset, 2, ref values) ^ Row(ref plan, offset, 3, ref values);
        if (default(TAlphabet).Radix > 64)
            symbols = symbols ^ Row(ref plan, offset, 4, ref values) ^ Row(ref plan, offset, 5, ref values);
        return symbols;
    }

    /// <summary>The value of each symbol. The faults of several vectors may be ORed, for <see cref="HasFault"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> ToValues(Vector<byte> text, out Vector<byte> faults)
    {
        Vector<byte> values;
        if (AdvSimd.Arm64.IsSupported)
        {
            values = LookUp(default(TAlphabet).Values, 0, text) | LookUp(default(TAlphabet).Values, 64, text - new Vector<byte>(64));
            faults = (values | text) & new Vector<byte>(Marker.First);
        }
        else if (Alphabet<TAlphabet>.Has(AlphabetTraits.DecodesByHash))
        {
            Vector<byte> nibbles = VectorOps.HighNibbles(text);
            Vector<byte> slots = nibbles + VectorOps.Shuffle(Table(Layout.Decoding), text);
            values = text + VectorOps.Shuffle(Table(Layout.Decoding + VectorOps.LaneSize), slots);
            faults = VectorOps.Outside(Table(Layout.SymbolSet), text, nibbles);
        }
        else
        {
            values = ToValuesByRows(text);
            faults = values;
        }

        return values;
    }

    /// <summary>Rows mark a fault by the high bit, and the other mappings by any.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool HasFault(Vector<byte> faults) => AdvSimd.Arm64.IsSupported || Alphabet<TAlphabet>.Has(AlphabetTraits.DecodesByHash)
        ? faults != Vector<byte>.Zero
        : VectorOps.HighBits(faults) != 0;

    /// <summary>Zero only if all characters are symbols.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> NonSymbols(Vector<byte> text) =>
        VectorOps.Outside(Table(Layout.SymbolSet), text, VectorOps.HighNibbles(text));

    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> ToValuesByRows(Vector<byte> text)
    {
        // The first two rows are control characters, which one step passes if they have no value.
        ref byte plan = ref Unchecked.Start(default(TAlphabet).Plan, Layout.End);
        uint used = Alphabet<TAlphabet>.Planned<byte>(Layout.UsedRows);
        bool usesSecondRow = (used & 2) != 0;
        Vector<byte> values = Row(ref plan, Layout.Decoding, 0, ref text, used, rowsAhead: 0);
        values ^= Row(ref plan, Layout.Decoding, 1, ref text, used, rowsAhead: usesSecondRow ? 1 : 0);
        values ^= Row(ref plan, Layout.Decoding, 2, ref text, used, rowsAhead: usesSecondRow ? 1 : 2);
        values ^= Row(ref plan, Layout.Decoding, 3, ref text, used);
        values ^= Row(ref plan, Layout.Decoding, 4, ref text, used);
        values ^= Row(ref plan, Layout.Decoding, 5, ref text, used);
        values ^= Row(ref plan, Layout.Decoding, 6, ref text, used);
        return values ^ ~Row(ref plan, Layout.Decoding, 7, ref text, used);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> Above(Vector<byte> values, nuint offset)
    {
        var limit = new Vector<sbyte>(Alphabet<TAlphabet>.Planned<sbyte>(offset));
        return Vector.AsVectorByte(Vector.GreaterThan(Vector.AsVectorSByte(values), limit));
    }

    /// <summary>
    /// Moves the indices on to a row, and looks them up: zero for one that is below the row or outside ASCII.
    /// Each row undoes the one before, so the XOR of all leaves an index's own.
    /// </summary>
    /// <remarks>It calls no helpers, since eight rows of them would take .NET 8's JIT past what it inlines.</remarks>
    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> Row(ref byte plan, nuint offset, uint row, ref Vector<byte> indices, uint used = 0xFF, int rowsAhead = 1)
    {
        sbyte step = (sbyte)(rowsAhead * VectorOps.LaneSize);
        if (step != 0 && Vector<byte>.Count == 32)
            indices = Avx2.SubtractSaturate(indices.AsVector256().AsSByte(), Vector256.Create(step)).AsByte().AsVector();
        else if (step != 0 && Sse2.IsSupported)
            indices = Sse2.SubtractSaturate(indices.AsVector128().AsSByte(), Vector128.Create(step)).AsByte().AsVector();
        else if (step != 0 && PackedSimd.IsSupported)
            indices = PackedSimd.SubtractSaturate(indices.AsVector128().AsSByte(), Vector128.Create(step)).AsByte().AsVector();
        else if (step != 0)
            indices -= new Vector<byte>((byte)step);

        if (((used >> (int)row) & 1) == 0)
            return Vector<byte>.Zero;

        Vector128<byte> table = Unsafe.ReadUnaligned<Vector128<byte>>(ref Unsafe.Add(ref plan, offset + (row * VectorOps.LaneSize)));
        if (Vector<byte>.Count == 32)
            return Avx2.Shuffle(Vector256.Create(table, table), indices.AsVector256()).AsVector();
        return Ssse3.IsSupported ? Ssse3.Shuffle(table, indices.AsVector128()).AsVector() : VectorOps.Shuffle(table.AsVector(), indices);
    }

    /// <summary>Looks up 64 entries; an index past them gives zero.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> LookUp(ReadOnlySpan<byte> table, nuint start, Vector<byte> indices) => AdvSimd.Arm64.VectorTableLookup(
        (Unchecked.Read<byte, Vector128<byte>>(table, start),
            Unchecked.Read<byte, Vector128<byte>>(table, start + VectorOps.LaneSize),
            Unchecked.Read<byte, Vector128<byte>>(table, start + (2 * VectorOps.LaneSize)),
            Unchecked.Read<byte, Vector128<byte>>(table, start + (3 * VectorOps.LaneSize))),
        indices.AsVector128()).AsVector();
}
