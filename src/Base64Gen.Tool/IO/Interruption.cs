using System.Runtime.InteropServices;

namespace Base64Gen.Tool.IO;

/// <summary>Until disposed, tidies up when a signal is about to end the process. The signal still ends it.</summary>
internal sealed class Interruption(Action tidy) : IDisposable
{
    private static readonly PosixSignal[] Signals =
        [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];

    private readonly PosixSignalRegistration[] _registrations =
        Array.ConvertAll(Signals, signal => PosixSignalRegistration.Create(signal, _ => tidy()));

    public void Dispose()
    {
        foreach (PosixSignalRegistration registration in _registrations)
            registration.Dispose();
    }
}
