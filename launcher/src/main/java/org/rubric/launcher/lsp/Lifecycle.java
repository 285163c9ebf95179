package org.rubric.launcher.lsp;

import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/** Refuses the messages that come before {@code initialize} or after {@code shutdown}, as the protocol asks. */
final class Lifecycle {
    private enum Stage {
        NEW,
        SERVING,
        SHUT_DOWN
    }

    private volatile Stage stage = Stage.NEW;
    private MessageConsumer editor = message -> {};

    /** The library calls this twice: first for messages to the editor, then for messages to the server. */
    MessageConsumer guard(MessageConsumer consumer) {
        if (!(consumer instanceof RemoteEndpoint)) {
            editor = consumer;
            return consumer;
        }
        return message -> {
            if (message instanceof RequestMessage request ? admits(request) : isHeard(message)) {
                consumer.consume(message);
            }
        };
    }

    boolean isShutDown() {
        return stage == Stage.SHUT_DOWN;
    }

    private boolean isHeard(Message message) {
        return stage == Stage.SERVING
                || !(message instanceof NotificationMessage notice)
                || notice.getMethod().equals("exit");
    }

    private boolean admits(RequestMessage request) {
        if (stage == (request.getMethod().equals("initialize") ? Stage.NEW : Stage.SERVING)) {
            stage = request.getMethod().equals("shutdown") ? Stage.SHUT_DOWN : Stage.SERVING;
            return true;
        }
        ResponseMessage refusal = new ResponseMessage();
        refusal.setRawId(request.getRawId());
        refusal.setError(
                switch (stage) {
                    case NEW ->
                        new ResponseError(ResponseErrorCode.ServerNotInitialized, "initialize comes first", null);
                    case SERVING ->
                        new ResponseError(ResponseErrorCode.InvalidRequest, "initialize comes only once", null);
                    case SHUT_DOWN ->
                        new ResponseError(ResponseErrorCode.InvalidRequest, "the server is shut down", null);
                });
        editor.consume(refusal);
        return false;
    }
}
