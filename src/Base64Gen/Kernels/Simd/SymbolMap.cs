using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using Base64Gen.CompilerServices;
using Layout = Base64Gen.CompilerServices.PlanLayout.Mapping;

namespace Base64Gen.Kernels.Simd;

/// <summary>Maps values to symbols, by ranges or by rows as the planner chose and proved. Arm64 looks up 64 symbols directly.</summary>
internal readonly struct SymbolMap<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    private readonly Vector<byte> _offsets;
    private readonly Vector<byte> _ceiling;
    private readonly Vector<byte> _firstRangeEnd;

    private readonly Vector<byte> _row0;
    private readonly Vector<byte> _row1;
    private readonly Vector<byte> _row2;
    private readonly Vector<byte> _row3;
    private readonly Vector<byte> _rowSize;

    /// <summary>Loads only the tables that the alphabet uses.</summary>
    [MethodImpl(AggressiveInlining)]
    public SymbolMap(Hold hold)
    {
        Unsafe.SkipInit(out this);
        if (AdvSimd.Arm64.IsSupported && default(TAlphabet).Radix <= 64)
            return;

        if (ByRanges)
        {
            _offsets = hold.Keep(Tables<TAlphabet>.Planned(Layout.Encoding));
            _ceiling = hold.Keep(new Vector<byte>(Alphabet<TAlphabet>.Planned<byte>(Layout.RangeCeiling)));
            _firstRangeEnd = hold.Keep(new Vector<byte>(Alphabet<TAlphabet>.Planned<byte>(Layout.RangeEnds)));
            return;
        }

        _rowSize = hold.Keep(new Vector<byte>((byte)VectorOps.LaneSize));
        _row0 = hold.Keep(Row(0));
        if (default(TAlphabet).Radix > 16)
            _row1 = hold.Keep(Row(1));
        if (default(TAlphabet).Radix > 32)
        {
            _row2 = hold.Keep(Row(2));
            _row3 = hold.Keep(Row(3));
        }
    }

    private static bool ByRanges
    {
        [MethodImpl(AggressiveInlining)]
        get => (default(TAlphabet).Traits & AlphabetTraits.EncodesByRanges) != 0;
    }

    [MethodImpl(AggressiveInlining)]
    public Vector<byte> ToSymbols(Vector<byte> values)
    {
        if (AdvSimd.Arm64.IsSupported && default(TAlphabet).Radix <= 64)
            return VectorOps.LookUp64(default(TAlphabet).Symbols, 0, values);
        return ByRanges ? AddOffsets(values) : LookUpRows(values);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> Row(uint row)
    {
        bool standsApart = Alphabet<TAlphabet>.Has(AlphabetTraits.HasFourByteBlocks | AlphabetTraits.HasPlaceValues);
        return Tables<TAlphabet>.Planned((standsApart ? (uint)PlanLayout.SymbolRows : Layout.Encoding) + (row * VectorOps.LaneSize));
    }

    /// <summary>Each range end below a value adds one to the index of its offset, as does each step above the ceiling.</summary>
    [MethodImpl(AggressiveInlining)]
    private Vector<byte> AddOffsets(Vector<byte> values)
    {
        Vector<byte> range = VectorOps.SubtractSaturate(values, _ceiling) - VectorOps.IsAbove(values, _firstRangeEnd);
        byte secondRangeEnd = Alphabet<TAlphabet>.Planned<byte>(Layout.RangeEnds + 1);
        if (secondRangeEnd != Layout.NoRange)
            range -= VectorOps.IsAbove(values, new Vector<byte>(secondRangeEnd));
        return values + VectorOps.Shuffle(_offsets, range);
    }

    /// <summary>A value below a row has a negative index there, which gives zero. Each row undoes the one before it.</summary>
    [MethodImpl(AggressiveInlining)]
    private Vector<byte> LookUpRows(Vector<byte> indices)
    {
        Vector<byte> symbols = VectorOps.Shuffle(_row0, indices);
        if (default(TAlphabet).Radix > 16)
            symbols ^= VectorOps.Shuffle(_row1, indices -= _rowSize);
        if (default(TAlphabet).Radix > 32)
            symbols ^= VectorOps.Shuffle(_row2, indices -= _rowSize) ^ VectorOps.Shuffle(_row3, indices -= _rowSize);
        if (default(TAlphabet).Radix > 64)
            symbols ^= VectorOps.Shuffle(Row(4), indices -= _rowSize) ^ VectorOps.Shuffle(Row(5), indices - _rowSize);
        return symbols;
    }
}
