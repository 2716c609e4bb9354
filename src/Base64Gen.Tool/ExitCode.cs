namespace Base64Gen.Tool;

internal static class ExitCode
{
    public const int Done = 0;
    public const int BadInput = 1;
    public const int UsageOrIO = 2;
}
