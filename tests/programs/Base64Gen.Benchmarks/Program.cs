using System.Globalization;
using Base64Gen.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
switch (args)
{
    case ["all"]:
        return Run.Matching("");
    case ["short"]:
        return Run.Matching(@"^(Base64Url|Shuffled|Base32|Base58) \w+ (32|4096)$");
    case ["only", string pattern]:
        return Run.Matching(pattern);
    case ["scaling"]:
        Scaling.Print();
        return 0;
    case ["report"]:
        Report.Write();
        return 0;
    case [FirstCalls.Command, string subject, string size]:
        return FirstCalls.PrintNanoseconds(subject, int.Parse(size, CultureInfo.InvariantCulture));
    default:
        Console.Error.WriteLine("Usage, from the repository's root: short | all | only REGEX | scaling | report");
        return 2;
}
