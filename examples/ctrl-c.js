// Windows cannot send a signal to one process, so there the tests send a message instead.
process.on("message", (signal) => process.emit(signal));
process.channel.unref();
