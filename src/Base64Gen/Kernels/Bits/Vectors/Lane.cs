using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;

namespace Base64Gen.Kernels.Bits;

/// <summary>
/// The measures of a lane of 16 symbols, and of the two lanes with which every run ends. The last lane holds the last
/// groups, of which one may be short. The lane before it starts a whole lane earlier, or at the run's start.
/// <code>
/// symbols   ....|################|##############--|      - is missing from the short group
///               ^ EndStart
/// </code>
/// </summary>
internal static class Lane<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    /// <summary>The symbols in two lanes.</summary>
    public const uint EndSymbols = 2 * VectorOps.LaneSize;

    public static uint Bytes { [MethodImpl(AggressiveInlining)] get => default(TAlphabet).Radix switch { 16 => 8, 32 => 10, _ => 12 }; }

    /// <summary>The room that a lane has besides its bytes.</summary>
    public static uint Slack { [MethodImpl(AggressiveInlining)] get => VectorOps.LaneSize - Bytes; }

    [MethodImpl(AggressiveInlining)]
    public static nuint MissingSymbols(nuint symbols) => (0 - symbols) & ((uint)default(TAlphabet).GroupSymbols - 1);

    /// <summary>Base32 lacks 1, 2, 3 or 4 bytes for 1, 3, 4 or 6 symbols. Base64 lacks a byte for each symbol.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint MissingBytes(nuint missingSymbols) =>
        default(TAlphabet).Radix == 32 ? ((missingSymbols * 5) + 7) / 8 : missingSymbols;

    /// <summary>The bytes in some whole groups.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint BytesIn(nuint symbols) => symbols / (uint)default(TAlphabet).GroupSymbols * (uint)default(TAlphabet).GroupBytes;

    /// <summary>The symbol at which the last two lanes start, in a run that is longer than they are.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint EndStart(nuint symbols) => symbols + MissingSymbols(symbols) - EndSymbols;
}
