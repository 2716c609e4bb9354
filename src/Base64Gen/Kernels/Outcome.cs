namespace Base64Gen.Kernels;

/// <summary>Where a driver stopped, and why. <see cref="Consumed"/> and <see cref="Written"/> describe the same prefix.</summary>
internal readonly struct Outcome(OperationStatus status, int consumed, int written, Fault fault = default)
{
    public OperationStatus Status { get; } = status;

    public int Consumed { get; } = consumed;

    public int Written { get; } = written;

    public Fault Fault { get; } = fault;

    public static Outcome Invalid(Fault fault, int consumed = 0, int written = 0) =>
        new(OperationStatus.InvalidData, consumed, written, fault);

    /// <summary>For valid input of which nothing could be consumed: a final call lacks room, and any other the end.</summary>
    public static Outcome Untouched(bool isEmpty, bool isFinal)
    {
        if (isEmpty)
            return new(OperationStatus.Done, 0, 0);
        return new(isFinal ? OperationStatus.DestinationTooSmall : OperationStatus.NeedMoreData, 0, 0);
    }

    /// <summary>This outcome of a later part of the text, as an outcome of the whole.</summary>
    public Outcome After(int consumed, int written) =>
        new(Status, consumed + Consumed, written + Written, Fault.Exists ? new Fault(Fault.Kind, consumed + Fault.Index) : default);
}
