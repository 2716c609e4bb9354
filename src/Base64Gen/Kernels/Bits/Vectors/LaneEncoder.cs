using System.Numerics;
using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;
using Layout = Base64Gen.CompilerServices.PlanLayout.Bits;

namespace Base64Gen.Kernels.Bits;

/// <summary>One step of encoding, with its tables: the 8, 10 or 12 bytes in each lane become 16 symbols.</summary>
internal readonly struct LaneEncoder<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    private readonly Vector<byte> _windows;
    private readonly Vector<byte> _upperFactors;
    private readonly Vector<byte> _lowerFactors;
    private readonly SymbolMap<TAlphabet> _map;

    [MethodImpl(AggressiveInlining)]
    public LaneEncoder(Hold hold)
    {
        _windows = Tables<TAlphabet>.Planned(Layout.Windows);
        _upperFactors = hold.Keep(Tables<TAlphabet>.Planned(Layout.UpperFactors));
        _lowerFactors = hold.Keep(Tables<TAlphabet>.Planned(Layout.LowerFactors));
        _map = new SymbolMap<TAlphabet>(hold);
    }

    /// <summary>For bytes that stand at the start of each lane.</summary>
    public Vector<byte> Windows { [MethodImpl(AggressiveInlining)] get => _windows; }

    /// <summary>For bytes that stand so far into the first lane and into the second.</summary>
    [MethodImpl(AggressiveInlining)]
    public Vector<byte> WindowsFrom(uint first, uint second) =>
        _windows + VectorOps.Join(Vector128.Create((byte)first), Vector128.Create((byte)second));

    [MethodImpl(AggressiveInlining)]
    public Vector<byte> ToSymbols(Vector<byte> bytes, Vector<byte> windows) =>
        _map.ToSymbols(VectorFields<TAlphabet>.Split(bytes, windows, _upperFactors, _lowerFactors));
}
