using Base64Gen.CompilerServices;
using Base64Gen.Errors;
using Base64Gen.Kernels;

namespace Base64Gen.Ids;

/// <summary>Finds the likely cause of a fault in fixed-size bytes, where that differs from an id's. It allocates nothing.</summary>
internal static class BytesDiagnosis<TLayout, TChar>
    where TLayout : struct, IBytesFormat
    where TChar : unmanaged
{
    public static DecodeError Of(ReadOnlySpan<TChar> text, Fault fault)
    {
        DecodeError error = IdDiagnosis<TLayout, TChar>.Of(text, fault);
        IdCause cause = CauseOf(text, fault, error.IdCause);
        return cause == error.IdCause
            ? error
            : new DecodeError(fault.Kind, fault.Index, cause, error.Character, (ulong)default(TLayout).ByteLength);
    }

    private static IdCause CauseOf(ReadOnlySpan<TChar> text, Fault fault, IdCause ofId) => fault.Kind switch
    {
        _ when ofId is IdCause.Empty or IdCause.PlainGuid => ofId,
        DecodeErrorKind.InvalidSymbol when ofId == IdCause.Padded => IdCause.NeverPadded,
        DecodeErrorKind.InvalidLength => IdCause.OtherByteCount,
        DecodeErrorKind.InvalidPadding => fault.Index == text.Length ? IdCause.EndingMissing : IdCause.EndingMisplaced,
        DecodeErrorKind.Overflow => IdCause.Mistyped,
        DecodeErrorKind.BadChecksum when fault.Index == Scan<TLayout, TChar>.Next(text, Layout<TLayout>.PrefixLength) =>
            IdCause.OtherChecksum,
        _ => ofId,
    };
}
