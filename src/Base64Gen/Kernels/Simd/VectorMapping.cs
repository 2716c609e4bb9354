using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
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
            Vector<byte> range = VectorOps.SubtractSaturate(values, new Vector<byte>(Alphabet<TAlphabet>.Planned<byte>(Layout.RangeCeiling)));
            range -= Above(values, Layout.RangeEnds);
            if (Alphabet<TAlphabet>.Planned<byte>(Layout.RangeEnds + 1) != Layout.NoRange)
                range -= Above(values, Layout.RangeEnds + 1);
            return values + VectorOps.Shuffle(Table(Layout.Encoding), range);
        }

        ref byte rows = ref Unchecked.Start(default(TAlphabet).Plan, Layout.Encoding, 4 * VectorOps.LaneSize);
        Vector<byte> symbols = Row(ref rows, 0, values);
        if (Alphabet<TAlphabet>.Radix > 16)
            symbols ^= Row(ref rows, 1, values);
        if (Alphabet<TAlphabet>.Radix > 32)
            symbols ^= Row(ref rows, 2, values) ^ Row(ref rows, 3, values);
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
        else if (Alphabet<TAlphabet>.Has(AlphabetTraits.DecodesByHash))
        {
            Vector<byte> nibbles = VectorOps.HighNibbles(text);
            faults = VectorOps.Outside(Table(Layout.SymbolSet), text, nibbles);
            return text + VectorOps.Shuffle(Table(Layout.Decoding + VectorOps.LaneSize), nibbles + VectorOps.Shuffle(Table(Layout.Decoding), text));
        }
        else
        {
            ref byte rows = ref Unchecked.Start(default(TAlphabet).Plan, Layout.Decoding, 8 * VectorOps.LaneSize);
            uint used = Alphabet<TAlphabet>.Planned<byte>(Layout.UsedRows);
            values = ~(Row(ref rows, 0, text, used) ^ Row(ref rows, 1, text, used) ^ Row(ref rows, 2, text, used) ^ Row(ref rows, 3, text, used)
                ^ Row(ref rows, 4, text, used) ^ Row(ref rows, 5, text, used) ^ Row(ref rows, 6, text, used) ^ Row(ref rows, 7, text, used));
        }

        faults = (values | text) & new Vector<byte>(Marker.First);
        return values;
    }

    /// <summary>Zero only if all characters are symbols.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> Faults(Vector<byte> text) => VectorOps.Outside(Table(Layout.SymbolSet), text, VectorOps.HighNibbles(text));

    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> Above(Vector<byte> values, nuint offset) =>
        Vector.AsVectorByte(Vector.GreaterThan(Vector.AsVectorSByte(values), new Vector<sbyte>(Alphabet<TAlphabet>.Planned<sbyte>(offset))));

    /// <summary>Zero for an index below the row. Each row undoes the one before, so the XOR of all leaves an index's own.</summary>
    /// <remarks>It calls no helpers, since eight rows of them would take .NET 8's JIT past what it inlines.</remarks>
    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> Row(ref byte rows, uint row, Vector<byte> indices, uint used = uint.MaxValue)
    {
        if (((used >> (int)row) & 1) == 0)
            return Vector<byte>.Zero;
        Vector128<byte> table = Vector128.LoadUnsafe(ref rows, row * VectorOps.LaneSize);
        return Vector<byte>.Count == 32
            ? Avx2.Shuffle(Vector256.Create(table, table), indices.AsVector256() - Vector256.Create((byte)(row * VectorOps.LaneSize))).AsVector()
            : Ssse3.Shuffle(table, indices.AsVector128() - Vector128.Create((byte)(row * VectorOps.LaneSize))).AsVector();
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
