using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;
using Layout = Base64Gen.CompilerServices.PlanLayout.Bits;

namespace Base64Gen.Kernels.Bits;

/// <summary>Maps values to symbols and back, in the way that the planner chose and proved. Arm64 looks them up directly.</summary>
internal static class LaneMapping<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> Table(nuint offset) => Vector<byte>.Count == 32
        ? Vector256.Create(Word(offset), Word(offset + 8), Word(offset), Word(offset + 8)).AsByte().AsVector()
        : Rules<TAlphabet>.Planned<Vector<byte>>(offset);

    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> ToSymbols(Vector<byte> values)
    {
        if (AdvSimd.Arm64.IsSupported)
            return LookUp(default(TAlphabet).Symbols, 0, values);

        if (Rules<TAlphabet>.Has(AlphabetTraits.EncodesByRanges))
        {
            // Each range end below a value adds one to its index, as does each step above the ceiling.
            Vector<byte> range = Lane.SubtractSaturate(values, new Vector<byte>(Rules<TAlphabet>.Planned<byte>(Layout.RangeCeiling)));
            range -= Above(values, Layout.RangeEnds);
            if (Rules<TAlphabet>.Planned<byte>(Layout.RangeEnds + 1) != Layout.NoRange)
                range -= Above(values, Layout.RangeEnds + 1);
            return values + Lane.Shuffle(Table(Layout.Encoding), range);
        }

        Vector<byte> symbols = Lane.Shuffle(Table(Layout.Encoding), values);
        if (Rules<TAlphabet>.Radix > 16)
            symbols ^= Row(Layout.Encoding, 1, values);
        if (Rules<TAlphabet>.Radix > 32)
            symbols ^= Row(Layout.Encoding, 2, values) ^ Row(Layout.Encoding, 3, values);
        return symbols;
    }

    /// <summary>The value of each symbol; <paramref name="faults"/> is zero only if all are symbols.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> ToValues(Vector<byte> text, out Vector<byte> faults)
    {
        Vector<byte> values;
        if (AdvSimd.Arm64.IsSupported)
        {
            values = LookUp(default(TAlphabet).Values, 0, text) | LookUp(default(TAlphabet).Values, 64, text - new Vector<byte>(64));
        }
        else if (Rules<TAlphabet>.Has(AlphabetTraits.DecodesByHash))
        {
            Vector<byte> rows = Lane.HighNibbles(text);
            faults = Lane.Outside(Table(Layout.SymbolSet), text, rows);
            return text + Lane.Shuffle(Table(Layout.Decoding + Lane.Size), rows + Lane.Shuffle(Table(Layout.Decoding), text));
        }
        else
        {
            values = ~(UsedRow(0, text) ^ UsedRow(1, text) ^ UsedRow(2, text) ^ UsedRow(3, text)
                ^ UsedRow(4, text) ^ UsedRow(5, text) ^ UsedRow(6, text) ^ UsedRow(7, text));
        }

        faults = (values | text) & new Vector<byte>(Marker.First);
        return values;
    }

    [MethodImpl(AggressiveInlining)]
    private static ulong Word(nuint offset) => Rules<TAlphabet>.Planned<ulong>(offset);

    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> Above(Vector<byte> values, nuint offset) =>
        Vector.AsVectorByte(Vector.GreaterThan(Vector.AsVectorSByte(values), new Vector<sbyte>(Rules<TAlphabet>.Planned<sbyte>(offset))));

    /// <summary>Zero for an index below the row. Each row undoes the one before, so the XOR of all leaves an index's own.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> Row(uint table, uint row, Vector<byte> indices) =>
        Lane.Shuffle(Table(table + (row * Lane.Size)), indices - new Vector<byte>((byte)(row * Lane.Size)));

    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> UsedRow(uint row, Vector<byte> text) =>
        (Rules<TAlphabet>.Planned<byte>(Layout.UsedRows) & (1 << (int)row)) == 0 ? Vector<byte>.Zero : Row(Layout.Decoding, row, text);

    /// <summary>Looks up 64 entries; an index past them gives zero.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> LookUp(ReadOnlySpan<byte> table, nuint start, Vector<byte> indices) => AdvSimd.Arm64.VectorTableLookup(
        (Unchecked.Read<byte, Vector128<byte>>(table, start),
            Unchecked.Read<byte, Vector128<byte>>(table, start + Lane.Size),
            Unchecked.Read<byte, Vector128<byte>>(table, start + (2 * Lane.Size)),
            Unchecked.Read<byte, Vector128<byte>>(table, start + (3 * Lane.Size))),
        indices.AsVector128()).AsVector();
}
