using System.Runtime.InteropServices;
using System.Text;
using Untb.Runner.Cli;

var interruption = new CancellationTokenSource();
void Interrupt(PosixSignalContext signal)
{
    // Nothing is ever half written, so work that does not notice in time can simply be cut off.
    signal.Cancel = true;
    interruption.Cancel();
    new Thread(() =>
    {
        Thread.Sleep(800);
        Environment.Exit(ExitCodes.Interrupted);
    })
    {
        IsBackground = true,
    }.Start();
}

using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return App.Run(args, Terminal.OfProcess(), interruption.Token);
