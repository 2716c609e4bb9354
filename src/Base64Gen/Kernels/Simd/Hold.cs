using System.Numerics;

namespace Base64Gen.Kernels.Simd;

/// <summary>
/// How a kernel holds its tables. The JIT loads a constant anew at each use, which suits a single step. A loop gains
/// from having them in registers, and gets that by XORing each with a zero that the JIT cannot see through.
/// </summary>
internal readonly struct Hold
{
#pragma warning disable CS0649
    private static Vector<byte> s_hiddenZero;
#pragma warning restore CS0649

    private readonly Vector<byte> _zero;

    [MethodImpl(AggressiveInlining)]
    private Hold(Vector<byte> zero) => _zero = zero;

    public static Hold AsConstants { [MethodImpl(AggressiveInlining)] get => new(Vector<byte>.Zero); }

    public static Hold InRegisters { [MethodImpl(AggressiveInlining)] get => new(s_hiddenZero); }

    [MethodImpl(AggressiveInlining)]
    public Vector<byte> Keep(Vector<byte> table) => table ^ _zero;
}
